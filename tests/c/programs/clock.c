#include <gl/gl.h>
#include <sys/param.h>
#include <sys/time.h>
#include <sys/times.h>
#include <time.h>
#include <unistd.h>
#include "check.h"

/* Reading a clock takes a millisecond, so that a loop on it ends. */
#define ABOUT(a, b) CHECK((a) >= (b) && (a) < (b) + 0.02)

double now()
{
    struct timeval time;

    gettimeofday(&time, 0);
    return time.tv_sec + time.tv_usec / 1e6;
}

main()
{
    double start = now();
    long second = time(0), frame;
    struct tms used;

    sleep(3600), ABOUT(now() - start, 3600);
    prefsize(16, 16), winopen("clock"), doublebuffer(), gconfig();
    usleep(250000), sginap(25), ABOUT(now() - start, 3600.5);
    for (frame = 0; frame < 30; frame++) swapbuffers();
    CHECK(now() - start > 3600.98 && now() - start < 3601.04);
    sginap(10), CHECK(time(0) - second == 3601 && times(&used) / HZ == 3601);
    CHECK(used.tms_utime / CLK_TCK == 3601);
    while (time(0) - second < 3602) continue;
    ABOUT(now() - start, 3601.99);
    DONE();
}
