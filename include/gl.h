/* IRIS GL as programs for the IRIS 2400 include it. An ordinary build that includes this file and
 * uses the 4D's calls needs -DIRISGL_4D. */
#include "irisgl/machine.h"
