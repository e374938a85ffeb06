/* A program that knows nothing of expsum, and calls SLEEF. */
#include <sleef.h>

void client_erf(const double* x, double* y, int n) {
  for (int i = 0; i < n; i += 2) {
    _mm_storeu_pd(y + i, Sleef_erfd2_u10(_mm_loadu_pd(x + i)));
  }
}
