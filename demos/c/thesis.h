/* What the five programs of Gary W. Taylor's 1986 thesis have in common. */
#include "gl.h"
#include "device.h"

#define BEZIER 1
#define CARDINAL 2
#define BSPLINE 3

Matrix bezier = {{-1, 3, -3, 1}, {3, -6, 3, 0}, {-3, 3, 0, 0}, {1, 0, 0, 0}};
Matrix cardinal = {{-0.5, 1.5, -1.5, 0.5}, {1, -2.5, 2, -0.5}, {-0.5, 0, 0.5, 0}, {0, 1, 0, 0}};
Matrix bspline = {
    {-1 / 6., 3 / 6., -3 / 6., 1 / 6.},
    {3 / 6., -6 / 6., 3 / 6., 0},
    {-3 / 6., 0, 3 / 6., 0},
    {1 / 6., 4 / 6., 1 / 6., 0},
};

/* The sixteen control points, as a matrix for each coordinate. */
Matrix netx = {{0, 100, 200, 300}, {0, 100, 200, 300}, {1000, 900, 800, 700}, {1000, 900, 800, 700}};
Matrix nety = {{400, 500, 600, 700}, {0, 200, 400, 600}, {0, 200, 400, 600}, {400, 500, 600, 700}};
Matrix netz = {{0, 200, 400, 800}, {0, 200, 400, 800}, {0, 200, 400, 800}, {0, 200, 400, 800}};

/* Takes the screen, and defines the bases for both patch and npatch. */
start()
{
    ginit();
    cursoff();
    qdevice(ESCKEY);
    ortho(0.0, 1023.0, 0.0, 1023.0, -1023.0, 1023.0);
    defbasis(BEZIER, bezier), ndefbasis(BEZIER, bezier);
    defbasis(CARDINAL, cardinal), ndefbasis(CARDINAL, cardinal);
    defbasis(BSPLINE, bspline), ndefbasis(BSPLINE, bspline);
}

/* Whether Escape has been pressed. */
quitting()
{
    short value;

    while (qtest())
        if (qread(&value) == ESCKEY)
            return TRUE;
    return FALSE;
}
