/* The 4D's name for <get.h>. */
#include "../get.h"
