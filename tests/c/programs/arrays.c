/* Arrays of int and of long, with a guard after each. This is also built against the library, as C
 * and as C++, where long has 64 bits. */
#include <gl/gl.h>
#include <stdio.h>
#include "check.h"

#define GUARD 0x5a5a5a5a

static int pixel(int x, int y) {
    Colorindex index;
    rectread(x, y, x, y, &index);
    return index;
}

static int called;
static void note(int count, int value) { called = count + value; }

/* The program's own, although the library has one. */
#ifdef __cplusplus
extern "C"
#endif
void ringbell(void) { called = -1; }

#define TRY(type, shade) { \
    struct { type x, guard, y, last; } size = {-1, GUARD, -1, GUARD}; \
    type square[4][2] = {{10, 10}, {20, 10}, {20, 20}, {10, 20}}, point[2] = {30, 5}; \
    unsigned type row[3] = {0, 0, GUARD}; \
    getsize(&size.x, &size.y); \
    CHECK(size.x == 64 && size.y == 48 && size.guard == GUARD && size.last == GUARD); \
    getorigin(&size.x, &size.y); \
    CHECK(size.x == 100 && size.y == 200 && size.guard == GUARD && size.last == GUARD); \
    color(shade), polf2i(4, square), bgnpoint(), v2i(point), endpoint(); \
    CHECK(pixel(20, 20) == shade && pixel(21, 20) == 0 && pixel(30, 5) == shade); \
    lrectread(20, 20, 21, 20, row); \
    CHECK(row[0] == shade && row[1] == 0 && row[2] == GUARD); \
    lrectwrite(40, 40, 41, 40, row); \
    CHECK(pixel(40, 40) == shade && pixel(41, 40) == 0); \
}

int main(void) {
    prefposition(100, 163, 200, 247);
    winopen("arrays");
    color(BLACK), clear();
    TRY(int, RED)
    TRY(long, BLUE)
    callfunc(note, 1, 40), CHECK(called == 41);
    ringbell(), CHECK(called == -1);
    CHECK(getgdesc(GD_XPMAX) == XMAXSCREEN + 1);
    DONE();
    return 0;
}
