/* The 4D's name for <device.h>. */
#include "../device.h"
