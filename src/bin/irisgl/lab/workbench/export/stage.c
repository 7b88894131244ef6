/* A model from `irisgl lab`. Keys 1 to 6 change its look, and Escape quits.
 *
 * Run it with `irisgl run THIS_FILE.c`.
 */

#include <math.h>
#include <gl/gl.h>
#include <gl/device.h>

enum { LOOK_NET, LOOK_PATCH, LOOK_NPATCH, LOOK_FLAT, LOOK_SMOOTH, LOOK_NORMALS };

struct basis {
    Matrix matrix;
    int is_hermite;
};

struct surface {
    struct basis *along[2]; /* u, then v */
    Matrix geometry[3];     /* the x, y and z of the control points */
};

/* THE MODEL */

/* Colours are 0xAABBGGRR. */
#define BACKDROP 0x00281e18
#define NET_COLOR 0xff42a0f5
#define WIRE_COLOR 0xfff5c88c
#define NORMAL_COLOR 0xff96ebfa

static void set_up(void)
{
    static float material[] = {DIFFUSE, 0.33, 0.56, 0.84, AMBIENT, 0.33, 0.56, 0.84,
                               SPECULAR, 0.3, 0.3, 0.3, SHININESS, 40, LMNULL};
    static float key[] = {POSITION, -0.55, 0.6, 0.58, 0, LCOLOR, 0.8, 0.8, 0.8, LMNULL};
    static float fill[] = {POSITION, 0.8, -0.2, 0.56, 0, LCOLOR, 0.22, 0.22, 0.22, LMNULL};
    static float model[] = {AMBIENT, 0.25, 0.25, 0.25, TWOSIDE, 1, LMNULL};

    RGBmode();
    doublebuffer();
    gconfig();
    subpixel(TRUE);
    linesmooth(SML_ON);
    mmode(MVIEWING);
    lmdef(DEFMATERIAL, 1, 0, material);
    lmdef(DEFLIGHT, 1, 0, key);
    lmdef(DEFLIGHT, 2, 0, fill);
    lmdef(DEFLMODEL, 1, 0, model);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LIGHT1, 2);
    lmbind(LMODEL, 1);
}

static void begin_view(void)
{
    static Matrix identity = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

    czclear(BACKDROP, getgdesc(GD_ZMAX));
    perspective(240, (float)width / height, distance / 20, distance + 20 * radius);
    loadmatrix(identity);
    polarview(distance, azimuth, incidence, 0);
    multmatrix(upright);
    translate(-centre[0], -centre[1], -centre[2]);
}

static void use_lines(unsigned long color)
{
    blendfunction(BF_SA, BF_MSA);
    cpack(color);
    linewidthf(1.25);
}

static void draw_line(double from[3], double to[3])
{
    bgnline();
    v3d(from);
    v3d(to);
    endline();
}

/* The sum of the control points, each times its weight along u and its weight along v. */
static void blend(struct surface *s, double along_u[4], double along_v[4], double sum[3])
{
    int axis, i, j;

    for (axis = 0; axis < 3; axis++)
        for (sum[axis] = 0, i = 0; i < 4; i++)
            for (j = 0; j < 4; j++)
                sum[axis] += along_u[i] * along_v[j] * s->geometry[axis][i][j];
}

/* The four blending functions at t, and their slopes. */
static void weigh(struct basis *basis, double t, double weight[4], double slope[4])
{
    float(*m)[4] = basis->matrix;
    int k;

    for (k = 0; k < 4; k++) {
        weight[k] = ((m[0][k] * t + m[1][k]) * t + m[2][k]) * t + m[3][k];
        slope[k] = (3.0 * m[0][k] * t + 2.0 * m[1][k]) * t + m[2][k];
    }
}

static void unit_cross(double a[3], double b[3], float unit[3])
{
    double x = a[1] * b[2] - a[2] * b[1];
    double y = a[2] * b[0] - a[0] * b[2];
    double z = a[0] * b[1] - a[1] * b[0];
    double length = sqrt(x * x + y * y + z * z);

    unit[0] = length > 0 ? x / length : 0;
    unit[1] = length > 0 ? y / length : 0;
    unit[2] = length > 0 ? z / length : 0;
}

/* The point and the normal where curve i of constant u crosses curve j of constant v. */
static void crossing(struct surface *s, int i, int j, double point[3], float unit[3])
{
    double u = (double)i / (curves[0] - 1), v = (double)j / (curves[1] - 1);
    double weight[2][4], slope[2][4], tangent[2][3];

    weigh(s->along[0], u, weight[0], slope[0]);
    weigh(s->along[1], v, weight[1], slope[1]);
    blend(s, weight[0], weight[1], point);
    /* A border may shrink to a point and have no tangent, so the normal is taken just inside. */
    weigh(s->along[0], u * 0.9998 + 0.0001, weight[0], slope[0]);
    weigh(s->along[1], v * 0.9998 + 0.0001, weight[1], slope[1]);
    blend(s, slope[0], weight[1], tangent[0]);
    blend(s, weight[0], slope[1], tangent[1]);
    unit_cross(tangent[0], tangent[1], unit);
}

/* Where a control point is shown. A Hermite tangent is shown from its end, a third as long. */
static void place(struct surface *s, int i, int j, double point[3])
{
    static double shown[2][4][4] = {
        {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}},
        {{1, 0, 0, 0}, {0, 1, 0, 0}, {1, 0, 1 / 3., 0}, {0, 1, 0, 1 / 3.}},
    };

    blend(s, shown[s->along[0]->is_hermite][i], shown[s->along[1]->is_hermite][j], point);
}

static void draw_net(struct surface *s)
{
    double from[3], to[3];
    int way, row, k, step;

    for (way = 1; way >= 0; way--) {
        step = s->along[way]->is_hermite ? 2 : 1;
        for (row = 0; row < 4; row++)
            for (k = 0; k + step < 4; k++) {
                place(s, way ? row : k, way ? k : row, from);
                place(s, way ? row : k + step, way ? k + step : row, to);
                draw_line(from, to);
            }
    }
}

static void draw_wire(struct surface *s)
{
    defbasis(1, s->along[0]->matrix);
    defbasis(2, s->along[1]->matrix);
    patchbasis(1, 2);
    patchcurves(curves[0], curves[1]);
    patchprecision(precision[0], precision[1]);
    patch(s->geometry[0], s->geometry[1], s->geometry[2]);
}

/* An intercept that lights a triangle by its own plane. Both sides are lit, so it does not matter
 * that npatch winds every other one backwards. */
static void fill_flat(float triangle[3][3])
{
    double side[2][3];
    float unit[3];
    int k;

    for (k = 0; k < 6; k++)
        side[k / 3][k % 3] = (double)triangle[1 + k / 3][k % 3] - triangle[0][k % 3];
    unit_cross(side[0], side[1], unit);
    bgnpolygon();
    n3f(unit);
    for (k = 0; k < 3; k++)
        v3f(triangle[k]);
    endpolygon();
}

static void draw_triangles(struct surface *s)
{
    ndefbasis(1, s->along[0]->matrix);
    ndefbasis(2, s->along[1]->matrix);
    npatchbasis(1, 2);
    npatchcurves(curves[0], curves[1]);
    Set_User_Routine_for_npatch(fill_flat);
    User_Routine(look == LOOK_FLAT);
    npatch(s->geometry[0], s->geometry[1], s->geometry[2]);
}

static void draw_smooth(struct surface *s)
{
    double point[3];
    float unit[3];
    int i, k;

    for (i = 1; i < curves[0]; i++) {
        bgntmesh();
        for (k = 0; k < 2 * curves[1]; k++) {
            crossing(s, i - 1 + k % 2, k / 2, point, unit);
            n3f(unit);
            v3d(point);
        }
        endtmesh();
    }
}

static void draw_normals(struct surface *s)
{
    double point[3], tip[3];
    float unit[3];
    int k, axis;

    for (k = 0; k < curves[0] * curves[1]; k++) {
        crossing(s, k / curves[1], k % curves[1], point, unit);
        for (axis = 0; axis < 3; axis++)
            tip[axis] = point[axis] + unit[axis] * radius / 12.0;
        draw_line(point, tip);
    }
}

static void draw_model(void)
{
    static void (*draw_surface[])(struct surface *) = {
        draw_net, draw_wire, draw_triangles, draw_triangles, draw_smooth, draw_smooth,
    };
    int count = sizeof surfaces / sizeof surfaces[0], k;

    zbuffer(look >= LOOK_FLAT);
    if (look >= LOOK_FLAT)
        blendfunction(BF_ONE, BF_ZERO);
    else
        use_lines(look == LOOK_NET ? NET_COLOR : WIRE_COLOR);
    for (k = 0; k < count; k++)
        draw_surface[look](&surfaces[k]);
    if (look == LOOK_NORMALS) {
        use_lines(NORMAL_COLOR);
        for (k = 0; k < count; k++)
            draw_normals(&surfaces[k]);
    }
}

int main(void)
{
    short key;

    prefsize(width, height);
    winopen("patches");
    set_up();
    qdevice(KEYBD);
    for (;;) {
        begin_view();
        draw_model();
        swapbuffers();
        if (qread(&key) != KEYBD)
            continue;
        if (key == 27)
            break;
        if (key >= '1' && key <= '6')
            look = key - '1';
    }
    gexit();
    return 0;
}
