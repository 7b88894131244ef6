#include <gl/gl.h>
#include "check.h"

pixel(x, y) { unsigned long value; lrectread(x, y, x, y, &value); return value & 0xffffff; }
wipe() { color(BLACK); clear(); }

getters()
{
    short l, r, b, t;
    float x, y, z, w, far[3];

    viewport(0, 49, 10, 59), scrmask(1, 2, 3, 4), setdepth(5, 6);
    getviewport(&l, &r, &b, &t), CHECK(l == 0 && r == 49 && b == 10 && t == 59);
    getscrmask(&l, &r, &b, &t), CHECK(l == 1 && r == 2 && b == 3 && t == 4);
    getdepth(&l, &r), CHECK(l == 5 && r == 6);
    viewport(0, 99, 0, 99);
    makeobj(1), ortho(-0.5, 199.5, -0.5, 399.5, 1., 2.), closeobj();
    mapw2(1, 10, 20, &x, &y), NEAR(x, 20.5), NEAR(y, 81.5);
    mapw(1, 10, 20, &x, &y, &z, far, far + 1, far + 2), NEAR(z, -1), NEAR(far[1], 81.5), NEAR(far[2], -2);
    move(99.5, 49.5, 0.), getgpos(&x, &y, &z, &w), NEAR(x, 1), NEAR(y, 0), NEAR(w, 1);
    gl_sincos(300, &x, 0), NEAR(x, 0.5);
}

polygons()
{
    static short corners[3][2] = {{0, 0}, {40, 0}, {0, 40}};
    static Colorindex shades[3] = {100, 140, 100};
    static Coord facing[3][3] = {{0, 0, 0}, {40, 0, 0}, {0, 40, 0}};
    static unsigned short stripes[16] = {0xffff};

    wipe(), splf2s(3, corners, shades), CHECK(pixel(0, 10) == 100 && pixel(40, 0) == 140);
    wipe(), color(RED), poly2s(3, corners), CHECK(pixel(20, 0) == RED && pixel(5, 5) == BLACK);
    CHECK(npoly_orient(3, facing, 0., 0., 1.) == 1 && npoly_orient(3, facing, 0., 0., -1.) == 0);
    lightthepoly(facing, 3, 0., 0., -1., 0., 0., 1., 9, 264), CHECK(pixel(5, 5) == 264);
    wipe(), defpattern(1, 16, stripes), setpattern(1), color(RED), rectfi(0, 0, 31, 31), setpattern(0);
    CHECK(pixel(3, 16) == RED && pixel(3, 17) == BLACK);
}

text()
{
    static Fontchar characters[2] = {{0}, {0, 2, 1, 0, 0, 7}};
    static Lfontchar wide[1] = {{0x1234, 0, 2, 1, 0, 0, 11, 0}};
    static unsigned short raster[1] = {0x4000}, code[2] = {0x1234};
    static Colorindex row[3] = {3, 4, 5};
    short x, y;

    wipe(), defrasterfont(1, 1, 2, characters, 1, raster), font(1), color(RED);
    cmov2i(10, 20), charstr("\1"), getcpos(&x, &y);
    CHECK(pixel(10, 20) == BLACK && pixel(11, 20) == RED && x == 17 && y == 20);
    deflfont(2, 1, wide, 1, raster), font(2);
    CHECK(lstrwidth(STR_16, code) == 11 && lstrwidth(STR_2B, "\x12\x34\x12\x34\0") == 22);
    cmov2i(1, 1), writepixels(3, row), cmov2i(2, 1);
    CHECK(readpixels(2, row) == 2 && row[0] == 4 && row[1] == 5 && row[2] == 5);
}

probes()
{
    short buffer[12];

    buffer[2] = -1;
    gselect(buffer, 8), initnames(), loadname(7), pnt2i(5, 5);
    CHECK(endselect(buffer) == 1 && buffer[0] == 1 && buffer[1] == 7 && buffer[2] == -1);
    feedback(buffer, 12), passthrough(9);
    CHECK(endfeedback(buffer) == 10 && buffer[0] == FB_PASSTHROUGH && buffer[2] == 9);
}

int triangles, sum;
count(triangle) float triangle[3][3]; { triangles++; triangle[0][0] = 0; }
add(n, a, b, c, d, e, f, text) char *text; { sum += n + a + b + c + d + e + f + strlen(text); }

callbacks()
{
    static Matrix any;

    ndefbasis(1, any), npatchbasis(1, 1), npatchcurves(3, 4);
    Set_User_Routine_for_npatch(count), User_Routine(1), npatch(any, any, any);
    CHECK(triangles == 12);
    makeobj(2), callfunc(add, 7, 1, 2, 3, 4, 5, -6, "four"), closeobj(), CHECK(sum == 0);
    callobj(2), CHECK(sum == 20);
}

rgb()
{
    /* The zeros among the values do not end the list, and the count is wrong. */
    static float glow[] = {AMBIENT, 0, 0, 0, EMISSION, 0, 1, 0, LMNULL}, origin[3], none[] = {0};
    static float keep_right[] = {1, 0, 0, -50}, point[] = {5, 5, 0}, decal[] = {TV_DECAL, TV_NULL};
    static unsigned long texel[] = {0x10203000};
    static RGBvalue red[] = {1}, green[] = {2}, blue[] = {3};
    char version[12];
    short r, g, b;

    RGBmode(), gconfig(), RGBcolor(1, 2, 3), gRGBcolor(&r, &g, &b), CHECK(r == 1 && g == 2 && b == 3);
    cmov2i(0, 0), writeRGB(1, red, green, blue), CHECK(pixel(0, 0) == 0x030201);
    cmov2i(0, 0), readRGB(1, blue, green, red), CHECK(*blue == 1 && *red == 3);
    gversion(version), CHECK(strncmp(version, "GL4D", 4) == 0);

    mmode(MVIEWING), ortho2(-0.5, 99.5, -0.5, 99.5), cpack(0), clear();
    clipplane(0, CP_DEFINE, keep_right), clipplane(0, CP_ON, 0), cpack(255), rectfi(0, 0, 99, 9);
    CHECK(pixel(40, 5) == 0 && pixel(60, 5) == 255), clipplane(0, CP_OFF, 0);
    texdef2d(1, 3, 1, 1, texel, 0, none), tevdef(1, 0, decal), texbind(TX_TEXTURE_0, 1), tevbind(TV_ENV0, 1);
    t2f(origin), rectfi(0, 0, 9, 9), CHECK(pixel(5, 5) == 0x102030), texbind(TX_TEXTURE_0, 0);
    lmdef(DEFMATERIAL, 1, 4, glow), lmdef(DEFLMODEL, 1, 0, 0), lmbind(MATERIAL, 1), lmbind(LMODEL, 1);
    bgnpoint(), n3f(origin), v3f(point), endpoint(), CHECK(pixel(5, 5) == 0x00ff00);
}

main()
{
    prefposition(0, 99, 0, 99), winopen("drawing");
    getters(), polygons(), text(), probes(), callbacks(), rgb();
    DONE();
}
