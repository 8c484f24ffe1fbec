// Points that cover a disc evenly: each is a golden angle on from the last, and a little further out.
const mat2 GoldenTurn = mat2(-0.7373689, 0.6754903, -0.6754903, -0.7373689);

float spiralRadius(int tap, int taps) {
    return sqrt((float(tap) + 0.5) / float(taps));
}
