/* A solid patch, lit by lightthepoly, whose middle control points jump about.
 * The middle button holds the picture, the right one lets it go on, and all three together quit. */
#include "thesis.h"

light(triangle)
Coord triangle[3][3];
{
    lightthepoly(triangle, 3, 350.0, -1750.0, 350.0, 350.0, 1750.0, 350.0, 9, 264);
}

/* Draws the patch, and leaves it on show for a while. */
show()
{
    int ticks, held = FALSE, left, middle, right;

    color(CYAN);
    clear();
    zclear();
    npatch(netx, nety, netz);

    /* The IRIS took seconds over each picture. Here the time is spent watching the buttons. */
    for (ticks = 0; held || ticks < 20; ticks++) {
        sginap(5);
        left = getbutton(LEFTMOUSE), middle = getbutton(MIDDLEMOUSE), right = getbutton(RIGHTMOUSE);
        if ((left && middle && right) || quitting()) {
            gexit();
            exit(0);
        }
        held = middle || (held && !right);
    }
}

main()
{
    int i;

    start();
    for (i = 0; i < 256; i++)
        mapcolor(8 + i, i, i, i);
    /* As 16-bit numbers, these put the near plane at the greater depth. */
    setdepth(0x3FFF, 0xC000);
    zbuffer(TRUE);
    npatchbasis(CARDINAL, BEZIER);
    npatchcurves(25, 25);
    Set_User_Routine_for_npatch(light);
    User_Routine(TRUE);

    for (;;) {
        show();
        for (i = 4; i < 12; i++)
            nety[i / 4][i % 4] = rand() % 900;
        show();
        for (i = 4; i < 12; i++)
            if (rand() % 2)
                nety[i / 4][i % 4] = 0;
    }
}
