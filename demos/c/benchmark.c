/* The thesis's race: a hundred frames by patch, then a hundred by npatch. */
#include <sys/time.h>
#include "thesis.h"

#define FRAMES 100

double milliseconds()
{
    struct timeval now;

    gettimeofday(&now, 0);
    return now.tv_sec * 1e3 + now.tv_usec / 1e3;
}

/* The time that a frame takes to draw, without the wait for the screen. */
double race(draw)
int (*draw)();
{
    double total = 0;
    int frame;

    for (frame = 0; frame < FRAMES; frame++) {
        total -= milliseconds();
        color(BLACK);
        clear();
        color(YELLOW);
        (*draw)(netx, nety, netz);
        finish();
        total += milliseconds();
        swapbuffers();
        if (quitting())
            exit(0);
    }
    return total / FRAMES;
}

main()
{
    double wire, mesh;

    start();
    doublebuffer();
    gconfig();
    patchbasis(BEZIER, BEZIER), npatchbasis(BEZIER, BEZIER);
    patchcurves(25, 25), npatchcurves(25, 25);
    patchprecision(1, 1), npatchprecision(1, 1);

    wire = race(patch);
    mesh = race(npatch);
    /* Headless, the clock is virtual and these say nothing. */
    printf("patch:  %.3f ms a frame\n", wire);
    printf("npatch: %.3f ms a frame, %.1f times as long\n", mesh, mesh / wire);
    gexit();
}
