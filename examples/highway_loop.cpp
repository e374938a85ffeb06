// erf inside a Highway loop, so that the values stay in registers.

#include <expsum/highway-inl.h>

#include <cmath>
#include <cstdio>
#include <vector>

HWY_BEFORE_NAMESPACE();
namespace {

// y = 2 erf(x) + y, for a count that is a multiple of the vector length.
void add_twice_erf(const double* x, double* y, std::size_t count) {
  namespace hn = hwy::HWY_NAMESPACE;
  const hn::ScalableTag<double> d;
  for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
    const auto erf = expsum::HWY_NAMESPACE::erf(d, hn::LoadU(d, x + i));
    hn::StoreU(hn::MulAdd(hn::Set(d, 2), erf, hn::LoadU(d, y + i)), d, y + i);
  }
}

}  // namespace
HWY_AFTER_NAMESPACE();

int main() {
  const std::vector<double> x(64, 0.75);
  std::vector<double> y(x.size(), 1);
  add_twice_erf(x.data(), y.data(), x.size());
  std::printf("1 + 2 erf(0.75) = %.17g\n", y.back());
  return std::abs(y.back() - (1 + 2 * std::erf(0.75))) < 1e-15 ? 0 : 1;
}
