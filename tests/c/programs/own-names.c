/* A program for the 2400, with functions and variables named like calls. */
#include "gl.h"
#include "check.h"

enum { POSITION = 9 };
float window, normal();
struct shape { int (*draw)(), color; };

overlay(a, b) { return a + b; }
apply(draw) int (*draw)(); { return draw(1, 2); }

main()
{
    struct shape shape;
    int scale = 2;
    long getvaluator();

    ginit();
    shape.draw = overlay, shape.color = RED;
    CHECK(shape.draw(1, scale) == 3 && apply(overlay) == 3 && POSITION == 9);
    CHECK(normal(1.5, 2.) == 3 && rot(1.25, 'x') == 5);
    CHECK(XMAXSCREEN == 1023 && (char)200 < 0);
    color(shape.color), CHECK(getcolor() == RED);
    CHECK(moved() == 7);
    DONE();
}
