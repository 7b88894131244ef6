/* A small program that draws a picture and waits for a key. */
#include <gl/device.h>
#include <gl/gl.h>

int main(void) {
    short key;
    prefsize(640, 480);
    winopen("waiting");
    color(BLUE), clear();
    color(YELLOW), circf(320, 240, 200);
    qdevice(KEYBD);
    while (qread(&key) != KEYBD) continue;
    return 0;
}
