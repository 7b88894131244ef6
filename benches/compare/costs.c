/* Jobs whose cost must grow no faster than they do.
 *
 *   irisgl run --headless --frames 1000000 costs.c -- JOB SIZE
 *
 * Prints the milliseconds that the job takes, and the process's peak memory in megabytes.
 */
#include <gl/gl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "stopwatch.h"

#define W 1024
#define H 768
#define REPEATS 2000

static double start;

/* The clock starts once every plane has its memory. */
static void open_window(int width, int height) {
    int buffer;
    prefsize(width, height);
    winopen("costs");
    RGBmode();
    doublebuffer();
    gconfig();
    zbuffer(TRUE);
    cpack(0xffffff);
    for (buffer = 0; buffer < 2; buffer++) rectfi(0, 0, width, height), swapbuffers();
    finish();
    start = seconds();
}

static void shaded_vertex(float x, float y, unsigned color) {
    float point[2];
    point[0] = x, point[1] = y;
    cpack(color), v2f(point);
}

static void shaded_triangle(float width, float height) {
    bgnpolygon();
    shaded_vertex(0, 0, 0x0000ff), shaded_vertex(width, 0, 0x00ff00), shaded_vertex(0, height, 0xff0000);
    endpolygon();
}

/* So many small triangles, in strips of 500, with no swap. */
static void triangles(int count) {
    int strip, i;
    open_window(W, H);
    for (strip = 0; strip < count / 500; strip++) {
        bgntmesh();
        for (i = 0; i < 502; i++) shaded_vertex(i / 2 * 4, (strip % 190 + i % 2) * 4, strip + i * 0x100);
        endtmesh();
    }
}

/* 20 frames of 10 large triangles, in a window with so many times the pixels. */
static void pixels(int times) {
    int width = W * sqrt(times), height = H * sqrt(times), frame, i;
    open_window(width, height);
    for (frame = 0; frame < 20; frame++) {
        clear(), zclear();
        for (i = 0; i < 10; i++) shaded_triangle(width, height);
        finish(), swapbuffers();
    }
}

/* So many triangles added to an object, which is opened anew for each. */
static void append(int count) {
    static float corners[3][3] = {{0, 0, 0}, {9, 0, 0}, {0, 9, 0}};
    open_window(W, H);
    makeobj(1), closeobj();
    while (count--) editobj(1), polf(3, corners), closeobj();
}

/* So many frames of one triangle in a small window. */
static void small(int count) {
    open_window(64, 64);
    while (count--) clear(), zclear(), shaded_triangle(64, 64), finish(), swapbuffers();
}

/* So many small squares, with a pixel read after each. */
static void readback(int count) {
    unsigned pixel;
    open_window(W, H);
    while (count--) {
        int x = count * 7 % 1000, y = count * 3 % 750;
        rectfi(x, y, x + 9, y + 9);
        lrectread(x, y, x, y, &pixel);
    }
}

static void line(int reach) {
    int i;
    open_window(W, H);
    for (i = 0; i < REPEATS; i++) move2(0, 0), draw2(reach, reach * 0.75);
}

/* The window is filled, however large the circle is. */
static void circle(int radius) {
    int i;
    open_window(W, H);
    for (i = 0; i < REPEATS / 10; i++) circf(W / 2, H / 2, radius);
}

static double peak_megabytes(void) {
    FILE *status = fopen("/proc/self/status", "r");
    char row[200];
    int kilobytes = 0;
    while (status && fgets(row, sizeof row, status)) sscanf(row, "VmHWM: %d", &kilobytes);
    return kilobytes * 1024e-6;
}

static const struct {
    const char *name;
    void (*run)(int);
} jobs[] = {{"triangles", triangles}, {"pixels", pixels}, {"append", append}, {"small", small},
            {"readback", readback},   {"line", line},     {"circle", circle}};

int main(int argc, char **argv) {
    int i;
    for (i = 0; argc == 3 && i < sizeof jobs / sizeof *jobs; i++) {
        double elapsed;
        if (strcmp(argv[1], jobs[i].name)) continue;
        jobs[i].run(atoi(argv[2]));
        finish();
        elapsed = seconds() - start;
        printf("%.5f %.1f\n", elapsed * 1000, peak_megabytes());
        return 0;
    }
    fprintf(stderr, "usage: costs triangles|pixels|append|small|readback|line|circle SIZE\n");
    return 2;
}
