// gelu inside an xsimd loop, and the functions with two arguments or two results.

#include <cstdio>
#include <expsum/xsimd.hpp>
#include <numeric>
#include <vector>

namespace {

// values = gelu(values / 8), for a length that is a multiple of the batch size.
template <class T>
void activate(std::vector<T>& values) {
  using Batch = xsimd::batch<T>;
  for (std::size_t i = 0; i < values.size(); i += Batch::size) {
    const Batch scaled = Batch::load_unaligned(&values[i]) * T{0.125};
    expsum::gelu(scaled).store_unaligned(&values[i]);
  }
}

template <class T>
bool has_the_bits_of_the_span_form() {
  std::vector<T> values(256);
  std::iota(values.begin(), values.end(), T{-128});
  std::vector<T> expected = values;
  for (T& value : expected) {
    value = expsum::gelu(value / 8);
  }
  activate(values);

  const auto [sines, cosines] = expsum::sincos(expsum::pow(xsimd::batch<T>(2), xsimd::batch<T>(3)));
  using namespace expsum;  // An unqualified call still means xsimd's function.
  const xsimd::batch<T> theirs = hypot(sin(sines), cos(sines));
  return values == expected && xsimd::all(sines == expsum::sin(T{8})) &&
         xsimd::all(cosines == expsum::cos(T{8})) && xsimd::all(theirs > T{0.99});
}

}  // namespace

int main() {
  const bool same =
      has_the_bits_of_the_span_form<double>() && has_the_bits_of_the_span_form<float>();
  std::printf("%s: %s bits\n", xsimd::default_arch::name(), same ? "the same" : "other");
  return same ? 0 : 1;
}
