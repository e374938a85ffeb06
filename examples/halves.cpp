#include <cstdio>
#include <expsum/half.hpp>
#include <vector>

int main() {
  using expsum::Float16;
  std::vector<Float16> x = {Float16(-1), Float16(0.5), Float16::from_bits(0x4200)};
  std::vector<Float16> y(x.size());
  expsum::gelu(x, y);  // in place and on one value too
  const float e = expsum::exp(expsum::BFloat16(1));
  std::printf("%g %g %g, %g\n", double{y[0]}, double{y[1]}, double{y[2]}, e);
  return e == 2.71875F ? 0 : 1;
}
