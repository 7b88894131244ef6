/* No header: the arguments of translate must still arrive as floats. */
float normal(a, b) float a, b; { return a * b; }
rot(angle, axis) float angle; { return angle * 4; }

moved()
{
    float before[4][4], after[4][4];

    ortho(-1, 1, -1, 1, 1, -1);
    getmatrix(before);
    translate(3, 4.0, 0);
    getmatrix(after);
    return after[3][0] + after[3][1] - before[3][0] - before[3][1];
}
