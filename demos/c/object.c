/* An intercept need not draw. This one keeps the triangles in an object, to be drawn later. */
#include "thesis.h"

Object mesh;

keep(triangle)
Coord triangle[3][3];
{
    editobj(mesh);
    poly(3, triangle);
    closeobj();
}

main()
{
    short value;

    start();
    makeobj(mesh = genobj());
    closeobj();

    Set_User_Routine_for_npatch(keep);
    User_Routine(TRUE);
    npatchbasis(BEZIER, BSPLINE);
    npatchcurves(10, 10);
    npatch(netx, nety, netz);

    color(BLACK);
    clear();
    color(YELLOW);
    callobj(mesh);
    while (qread(&value) != ESCKEY)
        continue;
    gexit();
}
