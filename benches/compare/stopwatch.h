#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* The kernel's clock, read directly: a headless run shows the program a virtual one. */
static double seconds(void) {
    struct timespec now;
    syscall(SYS_clock_gettime, CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}
