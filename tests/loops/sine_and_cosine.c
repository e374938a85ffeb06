/* Compilers merge these two calls into sincos, which this file's <math.h> does not declare. */
#include <math.h>

double both(double x) { return sin(x) * cos(x); }
float both_of_float(float x) { return sinf(x) * cosf(x); }

void cosines(double* x, int n) {
  for (int i = 0; i < n; ++i) {
    x[i] = cos(x[i]);
  }
}
