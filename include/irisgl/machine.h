/* What <gl.h> and <gl/gl.h> declare: the IRIS 4D if IRISGL_4D is defined, else the IRIS 2400.
 * A file may include both, so this one has no guard. */
#include "types.h"
#include "constants.h"
#ifdef IRISGL_4D
#include "constants-4d.h"
#endif

#undef XMAXSCREEN
#undef YMAXSCREEN

#ifdef IRISGL_TRANSLATED
/* `irisgl run` and `irisgl cc` see the whole program before they choose the machine. They then
 * declare its screen size, and those calls and 4D constants that the program does not define. */
#define XMAXSCREEN XMAXSCREEN
#define YMAXSCREEN YMAXSCREEN
#ifdef IRISGL_4D
#pragma irisgl 4d
#else
#pragma irisgl iris2400
#endif

#else
#include "long.h"
#ifdef __cplusplus
extern "C" {
#endif

/* The last bad call, with its cause and mend, or null if there has been none since this was last
 * asked. The text lasts until it is next asked. */
const char *irisgl_last_error(void);
void irisgl_suggest_model(const char *model);

#include "calls-2400.h"
#ifdef IRISGL_4D
#include "calls-4d.h"
#ifdef IRISGL_AIX
#include "calls-aix.h"
#endif
#define XMAXSCREEN 1279
#define YMAXSCREEN 1023
#else
#define XMAXSCREEN 1023
#define YMAXSCREEN 767
#endif

/* These run before main, the 4D's last, so that one file for the 4D decides for the program. */
#if defined __GNUC__ && defined IRISGL_4D && !defined IRISGL_SUGGESTED_4D
#define IRISGL_SUGGESTED_4D
static __attribute__((constructor(102))) void irisgl_on_4d(void) { irisgl_suggest_model("4d"); }
#elif defined __GNUC__ && !defined IRISGL_4D && !defined IRISGL_SUGGESTED_2400
#define IRISGL_SUGGESTED_2400
static __attribute__((constructor(101))) void irisgl_on_2400(void) { irisgl_suggest_model("2400"); }
#endif

#ifdef __cplusplus
}
#endif
#endif
