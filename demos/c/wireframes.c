/* patch in yellow beside npatch in red. The precision changes every second: it smooths the curves
 * of patch, and means nothing to the triangles of npatch. */
#include "thesis.h"

main()
{
    int step = 0;

    start();
    doublebuffer();
    gconfig();
    patchbasis(BEZIER, CARDINAL), npatchbasis(BEZIER, CARDINAL);
    patchcurves(10, 10), npatchcurves(10, 10);

    do {
        viewport(0, 1023, 0, 767);
        color(BLACK);
        clear();

        viewport(0, 511, 0, 767);
        color(YELLOW);
        patchprecision(10 + 5 * step, 100 - 5 * step);
        patch(netx, nety, netz);

        viewport(512, 1023, 0, 767);
        color(RED);
        npatchprecision(10 + 5 * step, 100 - 5 * step);
        npatch(netx, nety, netz);

        swapbuffers();
        sleep(1);
        step = (step + 1) % 19;
    } while (!quitting());
    gexit();
}
