/* What compilers of the 1980s accepted. */
#include <stdio.h>
#include <math.h>
#include "check.h"

char *malloc(), *sprintf();
int strlen();
extern int errno;
typedef unsigned char uint, Object;

shared;               /* and again in dialect-other.c */
float y1, gamma = 2;  /* since taken by math.h */
int counted();
char *colours[] = {"red", "red"};
struct { char name[4], *title; } record = {"abc", "title"};

getline(line, limit) char *line; { return limit; }

void main(argc, argv)
char **argv;
{
    double atof(), floor();
    extern int index;
    register count, *place;
    register short row[4];
    long float wide = 0.5;
    char *word = "hello", *again = "hello", copy[] = "abc";

    CHECK(argc == 1 && argv[1] == 0);
    shared = 7;
    CHECK(read_shared() == 7 && index == 3);
    CHECK(getline(word, 5) == 5 && y1 == 0 && gamma == 2);
    CHECK(counted() == 1 && half(3.) == 1.5);
    later(2);

    word[0] = 'j', colours[0][0] = 'b', record.title[0] = 'T';
    SAME(word, "jello"), SAME(again, "hello"), SAME(colours[1], "red"), SAME(record.title, "Title");
    CHECK(sizeof copy == 4 && sizeof "four" == 5 && sizeof wide == 8);

    place = (int *)row, *place = 0, count = row[1];
    CHECK(count == 0 && errno >= 0 && strlen(word) == 5);
    CHECK(atof("2.5") == 2.5 && floor(2.5) == 2 && getenv("NO SUCH VARIABLE") == 0);
    NEAR(fsin(1), 0.841471), NEAR(fsqrt(2), 1.414214), NEAR(fatan2(1, 1), M_PI / 4);
    cfree(malloc(10), 10, 1);

    count = 0x7fffffff;
    CHECK(count + 1 < count);
    switch (argc) {
    case 1:
        DONE();
        return;
    default:
    }
    exit();
}

static counted() { static n; return ++n; }
float half(x) float x; { return x / 2; }
static void later(n) { if (n) return; }
