/* Runs under desktop.input. */
#include <gl/gl.h>
#include <gl/device.h>
#include <stdio.h>
#include "check.h"

tenfold(value) { return value * 10; }
next(value) { return value + 1; }

cursors()
{
    static unsigned short bits[16];
    short index, level[6];
    Colorindex colour, mask;
    long shown = -1;

    defcursor(3, bits), setcursor(3, 4, 5), cursoff();
    getcursor(&index, &colour, &mask, &shown), CHECK(index == 3 && colour == 4 && mask == 5 && !shown);
    RGBcursor(3, 1, 2, 3, 4, 5, 6), curson();
    gRGBcursor(&index, level, level + 1, level + 2, level + 3, level + 4, level + 5, &shown);
    CHECK(level[0] == 1 && level[2] == 3 && level[5] == 6 && shown);
}

screen()
{
    static RGBvalue map[4096][3];
    unsigned long pixels[2];
    static short reds[] = {1, 2}, greens[] = {3, 4}, blues[] = {5, 6};
    long near, far;
    short a, b, c, d;

    mapcolor(9, 10, 20, 30), getmcolor(9, &a, &b, &c), CHECK(a == 10 && b == 20 && c == 30);
    mapcolors(20, 21, reds, greens, blues), getmcolor(21, &a, &b, &c), CHECK(a == 2 && b == 4 && c == 6);
    getmcolors(9, 9, reds, greens, blues), CHECK(reds[0] == 10 && blues[0] == 30 && blues[1] == 6);
    lsetdepth(5, 70000), lgetdepth(&near, &far), CHECK(near == 5 && far == 70000);
    textport(1, 2, 3, 4), gettp(&a, &b, &c, &d), CHECK(a == 1 && b == 2 && c == 3 && d == 4);
    cursoff(), color(9), clear(), pixels[1] = 7;
    CHECK(readdisplay(150, 150, 150, 150, pixels, 0) == 1 && pixels[0] == 0xff1e140a && pixels[1] == 7);
    map[9][0] = 77, rcapture("part.png", map, 150, 152, 150, 151, 0, 0, 0);
}

main()
{
    static Device devices[] = {MOUSEX, LEFTMOUSE};
    short values[4];
    long menu, inner;

    prefposition(100, 299, 100, 299), winopen("desktop");
    cursors(), screen();
    qreset(), qenter(AKEY, 1), qenter(BKEY, 2);
    CHECK(blkqread(values, 4) == 4 && values[0] == AKEY && values[3] == 2);

    /* More functions than there are registers. */
    inner = defpup("a %f|b %f|c %f|d %f|e %f|f %f|g %f|h %f|last %f", next, next, next, next, next, next, next, next, tenfold);
    menu = defpup("Title %t %F|first", next), addtopup(menu, "more %m", inner);
    qdevice(RIGHTMOUSE);
    while (qread(values) != RIGHTMOUSE) continue;
    getdev(2, devices, values), CHECK(values[0] == 120 && values[1] == 0);
    CHECK(dopup(menu) == 91);
    DONE();
}
