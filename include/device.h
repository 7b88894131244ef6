/* The buttons, valuators and events of IRIS GL. */
#ifndef IRISGL_DEVICE_H
#define IRISGL_DEVICE_H

#include "irisgl/devices.h"

#define ISBUTTON(device) ((device) >= BUTOFFSET && (device) < VALOFFSET)
#define ISVALUATOR(device) ((device) >= VALOFFSET && (device) < 2 * VALOFFSET)
#define ISTIMER(device) ((device) >= TIMOFFSET && (device) < TIMOFFSET + TIMCOUNT)
#define ISDIAL(device) ((device) >= DIAL0 && (device) <= DIAL8)
#define ISSW(device) ((device) >= SW0 && (device) <= SW31)
#define ISSTDKEYBD(device) ((device) >= BUTOFFSET && (device) <= MAXKBDBUT)
#define ISXKEYBD(device) ((device) >= XKBDOFFSET && (device) < XKBDOFFSET + XKBDCOUNT)
#define ISKEYBD(device) (ISSTDKEYBD(device) || ISXKEYBD(device))

#endif
