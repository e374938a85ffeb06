/* A program that knows nothing of expsum. -O3 -ffast-math turns its loop into calls of libmvec. */
#include <math.h>

void client_erf(const double* restrict x, double* restrict y, int n) {
  for (int i = 0; i < n; ++i) {
    y[i] = erf(x[i]);
  }
}
