/* Functions of the C library that old programs call without their header, one to a line. A file
 * gets the line of each one that it names, if no header has declared it. */
static inline double sqrt(double x) { return __builtin_sqrt(x); }
static inline double fabs(double x) { return __builtin_fabs(x); }
static inline float fsqrt(float x) { return __builtin_sqrtf(x); }
static inline float ffloor(float x) { return __builtin_floorf(x); }
static inline float fceil(float x) { return __builtin_ceilf(x); }
static inline float ftrunc(float x) { return __builtin_truncf(x); }
float sqrtf(float);
float fabsf(float);
float floorf(float);
float ceilf(float);
float fmodf(float, float);
double floor(double);
double ceil(double);
double rint(double);
double trunc(double);
double fmod(double, double);
double copysign(double, double);
double modf(double, double *);
double frexp(double, int *);
double ldexp(double, int);
double erand48(void *);
double atof(const char *);
double strtod(const char *, char **);
double difftime(long, long);
long atol(const char *);
long strtol(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);
int abs(int);
long labs(long);
void exit(int);
void qsort(void *, unsigned long, unsigned long, void *);
void *bsearch(const void *, const void *, unsigned long, unsigned long, void *);
char *getenv(const char *);
char *getcwd(char *, unsigned long);
char *getlogin(void);
char *mktemp(char *);
char *tmpnam(char *);
char *asctime(const void *);
void *signal(int, void *);
void *sbrk(long);
long read(int, void *, unsigned long);
long write(int, const void *, unsigned long);
long lseek(int, long, int);
int printf(const char *, ...);
int fprintf(void *, const char *, ...);
int sprintf(char *, const char *, ...);
int scanf(const char *, ...);
int fscanf(void *, const char *, ...);
int sscanf(const char *, const char *, ...);
void *fopen(const char *, const char *);
void *fdopen(int, const char *);
void *popen(const char *, const char *);
char *fgets(char *, int, void *);
char *gets(char *);
char *strcpy(char *, const char *);
char *strncpy(char *, const char *, unsigned long);
char *strcat(char *, const char *);
char *strncat(char *, const char *, unsigned long);
char *strchr(const char *, int);
char *strrchr(const char *, int);
char *strstr(const char *, const char *);
char *strpbrk(const char *, const char *);
char *strtok(char *, const char *);
char *strerror(int);
char *index(const char *, int);
char *rindex(const char *, int);
int strncmp(const char *, const char *, unsigned long);
void *memcpy(void *, const void *, unsigned long);
void *memmove(void *, const void *, unsigned long);
void *memset(void *, int, unsigned long);
void *memchr(const void *, int, unsigned long);
int memcmp(const void *, const void *, unsigned long);
void bcopy(const void *, void *, unsigned long);
void bzero(void *, unsigned long);
int bcmp(const void *, const void *, unsigned long);
