/* Loops over libcerf's functions, for `scripts/report speed`. */
#include <cerf.h>
#include <stddef.h>

void loop_faddeeva(const double _Complex* z, double _Complex* w, size_t n) {
  for (size_t i = 0; i < n; ++i) {
    w[i] = w_of_z(z[i]);
  }
}

void loop_erf(const double _Complex* z, double _Complex* w, size_t n) {
  for (size_t i = 0; i < n; ++i) {
    w[i] = cerf(z[i]);
  }
}

void loop_voigt_profile(const double* x, const double* sigma, const double* gamma, double* y,
                        size_t n) {
  for (size_t i = 0; i < n; ++i) {
    y[i] = voigt(x[i], sigma[i], gamma[i]);
  }
}
