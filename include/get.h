/* The answers of the calls that ask for state. */
#include "irisgl/constants.h"
