/* A program that uses these prints "done", and before that each check that failed. */
#define CHECK(condition) ((condition) || printf("%s:%d: %s\n", __FILE__, __LINE__, #condition))
#define SAME(a, b) CHECK(strcmp(a, b) == 0)
#define NEAR(a, b) CHECK((a) - (b) < 1e-4 && (b) - (a) < 1e-4)
#define DONE() printf("done\n")
