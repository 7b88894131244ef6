/* The calls that came with the IRIS 4D.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_CALLS_4D_H
#define IRISGL_CALLS_4D_H

void acbuf(int operation, float value);
void acsize(int planes);
void afunction(int reference, int function);
void bgnclosedline(void);
void bgncurve(void);
void bgnline(void);
void bgnpoint(void);
void bgnpolygon(void);
void bgnqstrip(void);
void bgnsurface(void);
void bgntmesh(void);
void bgntrim(void);
void blendcolor(float red, float green, float blue, float alpha);
void blendfunction(int source, int stored);
void c3f(const float color[3]);
void c3i(const int color[3]);
void c3s(const short color[3]);
void c4f(const float color[4]);
void c4i(const int color[4]);
void c4s(const short color[4]);
void chunksize(int bytes);
void clipplane(int index, int mode, const float *plane);
void cmode(void);
void colorf(float index);
void concave(int on);
void cpack(unsigned int color);
void curstype(int kind);
void czclear(unsigned int color, int depth);
void deflfont(int id, int count, const Lfontchar *characters, int words, const unsigned short *raster);
int dglclose(int server);
int dglopen(const char *server, int kind);
void dither(int mode);
void drawmode(int mode);
void endclosedline(void);
void endcurve(void);
void endline(void);
void endpoint(void);
void endpolygon(void);
void endqstrip(void);
void endsurface(void);
void endtmesh(void);
void endtrim(void);
void fogvertex(int mode, const float *parameters);
void frontface(int on);
void gammaramp(const short red[256], const short green[256], const short blue[256]);
int getbackface(void);
int getdescender(void);
int getdrawmode(void);
int getgconfig(int question);
int getgdesc(int question);
int getmmode(void);
int getmultisample(void);
void getnurbsproperty(int property, float *value);
void getscrbox(int *left, int *right, int *bottom, int *top);
int getsm(void);
int getvideo(int number);
int getwscrn(void);
void gl_sincos(int angle, float *sine, float *cosine);
void glcompat(int setting, int value);
int glresources(void);
int glxchoosevisual(void);
int glxgetconfig(void);
int glxlink(void);
int glxunlink(void);
int glxwindone(void);
int glxwinset(void);
int gversion(char *name);
void iconsize(int width, int height);
void icontitle(const char *title);
void lcharstr(int kind, const void *text);
void leftbuffer(int on);
void linesmooth(int mode);
void linewidthf(float width);
void lmbind(int target, int id);
void lmcolor(int mode);
void lmdef(int kind, int id, int count, const float *properties);
void logicop(int operation);
int lrectread(int x1, int y1, int x2, int y2, unsigned int *pixels);
void lrectwrite(int x1, int y1, int x2, int y2, const unsigned int *pixels);
void lRGBrange(int rmin, int gmin, int bmin, int rmax, int gmax, int bmax, int near, int far);
void lsetdepth(int near, int far);
void lshaderange(int dim, int bright, int near, int far);
int lstrwidth(int kind, const void *text);
void mmode(int mode);
void monobuffer(void);
void msalpha(int mode);
void msmask(float mask, int inverse);
void mspattern(int pattern);
void mssize(int samples, int depth_bits, int stencil_bits);
void mswapbuffers(int planes);
void multisample(int on);
void n3f(const float normal[3]);
void nmode(int mode);
void noborder(void);
void normal(const float normal[3]);
void nurbscurve(int count, const double *knots, int stride, const double *points, int order, int kind);
void nurbssurface(int u_count, const double *u_knots, int v_count, const double *v_knots, int u_stride, int v_stride, const double *points, int u_order, int v_order, int kind);
void overlay(int planes);
void pixmode(int setting, int value);
void pntsize(int size);
void pntsizef(float size);
void pntsmooth(int mode);
void polymode(int mode);
void polysmooth(int mode);
void pwlcurve(int count, const double *points, int stride, int kind);
int qcontrol(void);
int qgetfd(void);
int readdisplay(int x1, int y1, int x2, int y2, unsigned int *pixels, unsigned int hints);
void readsource(int source);
int rectread(int x1, int y1, int x2, int y2, unsigned short *indices);
void rectwrite(int x1, int y1, int x2, int y2, const unsigned short *indices);
void rectzoom(float x, float y);
void RGBrange(int rmin, int gmin, int bmin, int rmax, int gmax, int bmax, int near, int far);
void rightbuffer(int on);
void sbox(float x1, float y1, float x2, float y2);
void sboxf(float x1, float y1, float x2, float y2);
void sboxfi(int x1, int y1, int x2, int y2);
void sboxfs(int x1, int y1, int x2, int y2);
void sboxi(int x1, int y1, int x2, int y2);
void sboxs(int x1, int y1, int x2, int y2);
void sclear(unsigned int value);
void scrbox(int mode);
int scrnattach(int screen);
int scrnselect(int screen);
void scrsubdivide(int mode, const float *limits);
void setnurbsproperty(int property, float value);
void setpup(int menu, int item, unsigned int look);
void setvideo(int number, int value);
void shademodel(int model);
void smoothline(int mode);
void stencil(int on, unsigned int reference, int function, unsigned int mask, int fail, int pass, int zpass);
void stensize(int planes);
void stereobuffer(void);
void subpixel(int on);
void swaptmesh(void);
int swinopen(int parent);
void swritemask(unsigned int mask);
void t2d(const double coordinates[2]);
void t2f(const float coordinates[2]);
void t2i(const int coordinates[2]);
void t2s(const short coordinates[2]);
void tevbind(int target, int id);
void tevdef(int id, int count, const float *properties);
void texbind(int target, int id);
void texdef2d(int id, int components, int width, int height, const unsigned int *image, int count, const float *properties);
void texdef3d(int id, int components, int width, int height, int depth, const unsigned int *image, int count, const float *properties);
void texgen(int coordinate, int mode, const float *plane);
void tlutbind(int target, int id);
void underlay(int planes);
void v2d(const double point[2]);
void v2f(const float point[2]);
void v2i(const int point[2]);
void v2s(const short point[2]);
void v3d(const double point[3]);
void v3f(const float point[3]);
void v3i(const int point[3]);
void v3s(const short point[3]);
void v4d(const double point[4]);
void v4f(const float point[4]);
void v4i(const int point[4]);
void v4s(const short point[4]);
int videocmd(int command);
int windepth(int window);
void wmpack(unsigned int mask);
void zbsize(int planes);
void zdraw(int on);
void zfunction(int function);
void zsource(int source);
void zwritemask(unsigned int mask);

/* These take arrays of long as well as of int. */
#define c3i(a) c3i(IRISGL_INTS(a))
#define c4i(a) c4i(IRISGL_INTS(a))
#define getscrbox(a, b, c, d) getscrbox(IRISGL_INTS(a), IRISGL_INTS(b), IRISGL_INTS(c), IRISGL_INTS(d))
#define lrectread(a, b, c, d, e) lrectread(a, b, c, d, IRISGL_INTS(e))
#define lrectwrite(a, b, c, d, e) lrectwrite(a, b, c, d, IRISGL_INTS(e))
#define readdisplay(a, b, c, d, e, f) readdisplay(a, b, c, d, IRISGL_INTS(e), f)
#define t2i(a) t2i(IRISGL_INTS(a))
#define texdef2d(a, b, c, d, e, f, g) texdef2d(a, b, c, d, IRISGL_INTS(e), f, g)
#define texdef3d(a, b, c, d, e, f, g, h) texdef3d(a, b, c, d, e, IRISGL_INTS(f), g, h)
#define v2i(a) v2i(IRISGL_INTS(a))
#define v3i(a) v3i(IRISGL_INTS(a))
#define v4i(a) v4i(IRISGL_INTS(a))

#endif
