/* The executable that `irisgl cc` makes. It carries the program, and hands itself to irisgl. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

__asm__(".data\n.incbin \"parcel\"\n.text");

static char irisgl[] = {IRISGL_PATH 0};

int main(int argc, char **argv) {
    char **words = calloc(argc + 4, sizeof *words), *self = realpath("/proc/self/exe", 0);
    int i;

    if (!words) return 2;
    words[0] = "irisgl";
    words[1] = "run";
    words[2] = self ? self : argv[0];
    words[3] = "--";
    for (i = 1; i < argc; i++) words[3 + i] = argv[i];
    execv(irisgl, words);
    execvp("irisgl", words);
    fprintf(stderr, "%s: needs irisgl, which is not at %s or on the PATH\n", argv[0], irisgl);
    return 2;
}
