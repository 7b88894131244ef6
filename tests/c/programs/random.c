/* The first numbers of the generators, worked out from their published formulas. */
#include <stdlib.h>
#include "check.h"

main()
{
    CHECK(RAND_MAX == 32767);
    CHECK(rand() == 16838), CHECK(rand() == 5758), CHECK(rand() == 10113);
    srand(1), CHECK(rand() == 16838);
    CHECK(random() == 2078917053), CHECK(random() == 143302914);
    NEAR(drand48(), 0.396465);
    srand48(0), CHECK(lrand48() == 366850414);
    DONE();
}
