/* One patch, drawn by four intercepts in turn. */
#include "thesis.h"

red(triangle) Coord triangle[3][3]; { color(RED); poly(3, triangle); }
yellow(triangle) Coord triangle[3][3]; { color(YELLOW); poly(3, triangle); }
green(triangle) Coord triangle[3][3]; { color(GREEN); poly(3, triangle); }
blue(triangle) Coord triangle[3][3]; { color(BLUE); poly(3, triangle); }

int (*intercepts[])() = {red, yellow, green, blue};

main()
{
    int turn = 0;

    start();
    doublebuffer();
    gconfig();
    npatchbasis(BSPLINE, CARDINAL);
    npatchcurves(10, 10);
    User_Routine(TRUE);

    do {
        Set_User_Routine_for_npatch(intercepts[turn++ % 4]);
        color(BLACK);
        clear();
        npatch(netx, nety, netz);
        swapbuffers();
        sleep(1);
    } while (!quitting());
    gexit();
}
