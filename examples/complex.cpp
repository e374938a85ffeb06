#include <cstdio>
#include <expsum/all.hpp>
#include <vector>

int main() {
  std::vector<std::complex<double>> z = {{1, 0.5}, {-3, 1e-9}};
  expsum::faddeeva(z);  // w(z) = exp(-z²) erfc(-iz), in place; or from one array into another
  const std::complex<float> one = expsum::erf(std::complex(1.0F, 2.0F));
  std::vector<double> x = {-1, 0, 2};
  expsum::voigt(x, /*sigma=*/0.5, /*gamma=*/0.1);
  std::vector<double> phases(z.size());
  expsum::angle(z, phases);  // from complex numbers to real ones
  expsum::cis(phases, z);    // and back: exp(i phase)
  std::printf("%g%+gi, %g%+gi, %g\n", z[0].real(), z[0].imag(), one.real(), one.imag(), x[1]);
  return std::abs(one - std::complex(-0.536644F, -5.049144F)) < 1e-5 ? 0 : 1;
}
