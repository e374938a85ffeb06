// Ordinary loops, as a module that bench/report/loops.py loads. It is built for each library.

#include <cmath>
#include <experimental/simd>

#include "examples/black_scholes/eigen.cpp"
#include "examples/black_scholes/loop.cpp"

namespace stdx = std::experimental;

#ifdef WITH_EIGENS_FUNCTIONS
namespace on_simd = stdx;
#else
#include <expsum/simd.hpp>

#include "examples/black_scholes/blocks.cpp"
namespace on_simd = expsum;
#endif

namespace {

template <class T>
void in_a_loop(const T* x, T* y, std::ptrdiff_t count) {
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    y[i] = std::erf(x[i]) * std::tanh(x[i]);
  }
}

template <class T>
void with_eigen(const T* from, T* y, std::ptrdiff_t count) {
  const auto x = Eigen::ArrayX<T>::Map(from, count);
  Eigen::ArrayX<T>::Map(y, count) = math::erf(x) * math::tanh(x);
}

template <class T>
void with_simd(const T* from, T* y, std::ptrdiff_t count) {
  for (std::ptrdiff_t i = 0; i < count; i += stdx::native_simd<T>::size()) {
    const stdx::native_simd<T> x(from + i, stdx::element_aligned);
    (on_simd::erf(x) * on_simd::tanh(x)).copy_to(y + i, stdx::element_aligned);
  }
}

}  // namespace

#define EXPSUM_VISIBLE extern "C" __attribute__((visibility("default"))) void
#define EXPSUM_PRODUCT(form, T) \
  EXPSUM_VISIBLE form##_##T(const T* x, T* y, std::ptrdiff_t count) { form(x, y, count); }
#define EXPSUM_PRICES(form)                                                                \
  EXPSUM_VISIBLE form##_prices(const double* rows, double* prices, std::ptrdiff_t count) { \
    price_##form({rows, rows + count, rows + 2 * count, count}, 100, 0.03, prices);        \
  }

EXPSUM_PRODUCT(in_a_loop, double)
EXPSUM_PRODUCT(in_a_loop, float)
EXPSUM_PRODUCT(with_eigen, double)
EXPSUM_PRODUCT(with_eigen, float)
EXPSUM_PRODUCT(with_simd, double)
EXPSUM_PRODUCT(with_simd, float)
EXPSUM_PRICES(in_a_loop)
EXPSUM_PRICES(with_eigen)

#ifndef WITH_EIGENS_FUNCTIONS
// As in plain_formulas.cpp.
EXPSUM_VISIBLE in_blocks_greeks(const double* x, double* y, std::ptrdiff_t count) {
  greeks_in_blocks({x, x + count, x + 2 * count, count}, y);
}

EXPSUM_VISIBLE in_blocks_volatilities(const double* x, double* y, std::ptrdiff_t count) {
  volatilities_in_blocks({x, x + count, x + 2 * count, count}, x + 3 * count, y);
}
#endif
