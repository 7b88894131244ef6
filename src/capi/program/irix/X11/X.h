/* From here on, Cursor is X11's type and not the one in gl.h. */
#define Cursor irisgl_x11_cursor
#include_next <X11/X.h>
