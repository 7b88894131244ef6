/* The calls of the IRIS 2400 and of the thesis.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_CALLS_2400_H
#define IRISGL_CALLS_2400_H

void cursoff(void);
void curson(void);
void finish(void);
void gconfig(void);
int getbutton(int button);
void getsize(int *width, int *height);
int getvaluator(int valuator);
void gexit(void);
void ginit(void);
void greset(void);
void gsync(void);
void mapcolor(int index, int red, int green, int blue);
void prefsize(int width, int height);
void qdevice(int device);
int qread(short *value);
int qtest(void);
void reshapeviewport(void);
void swapbuffers(void);
int winopen(const char *title);

/* These take arrays of long as well as of int. */
#define getsize(a, b) getsize(IRISGL_INTS(a), IRISGL_INTS(b))

#endif
