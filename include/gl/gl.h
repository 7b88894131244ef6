/* IRIS GL as programs for the IRIS 4D include it. */
#ifndef IRISGL_4D
#define IRISGL_4D 1
#endif
#include "../irisgl/machine.h"
