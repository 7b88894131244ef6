/* long has 32 bits, and every address fits in it. */
#include <gl/gl.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <time.h>
#include "check.h"

struct header { long magic; unsigned long int size; short kind; };
char *name_of();

length(text) { return strlen(text); }

main()
{
    struct { long before, value, after; } guarded = {-1, -1, -1};
    char text[64], *format = "%ld|%5lu|%lx";
    long address, now;
    time_t wide = -1;

    CHECK(sizeof(long) == 4 && sizeof(struct header) == 12 && sizeof 1L == 4);
    CHECK(sizeof(long long) == 8 && sizeof(long double) >= 8 && sizeof(int64_t) == 8);
    CHECK(LONG_MAX == 0x7fffffff && ULONG_MAX == 0xffffffff && guarded.value == 0xffffffffL);

    sprintf(text, format, -5L, 6UL, guarded.value), SAME(text, "-5|    6|ffffffff");
    sprintf(text, "%" PRId64, INT64_C(1) << 40), SAME(text, "1099511627776");
    sscanf("12", "%ld", &guarded.value), CHECK(guarded.value == 12 && guarded.after == -1);

    now = time(&guarded.value), time(&wide);
    CHECK(guarded.value == now && guarded.after == -1 && wide == now && time(0) == now);
    CHECK(localtime(&guarded.value)->tm_year == 86 && gmtime(&wide)->tm_hour == 12);
    SAME(ctime(&guarded.value), "Mon Dec  1 12:00:00 1986\n");

    address = (long)text, CHECK((char *)address == text);
    address = (long)&format, CHECK(*(char **)address == format);
    address = malloc(3 << 20), strcpy((char *)address, "low");
    address = realloc(address, 9 << 20), SAME((char *)address, "low");
    free(address), free(address);
    CHECK(length("four") == 4 && length(strdup("five.")) == 5 && malloc(-1) == 0);
    DONE();
}
