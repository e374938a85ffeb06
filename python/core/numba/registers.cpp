// Compiled once for each width, EXPSUM_BITS.

#include <bit>

#include "python/core/numba/symbols.h"
#include "src/vectors/route.h"

#if EXPSUM_BITS == 512
#define EXPSUM_FOR_VECTORS(X, name) X(name, double, Double8) X(name, float, Float16)
#elif EXPSUM_BITS == 256
#define EXPSUM_FOR_VECTORS(X, name) X(name, double, Double4) X(name, float, Float8)
#else
#define EXPSUM_FOR_VECTORS(X, name) X(name, double, Double2) X(name, float, Float4)
#endif

namespace expsum::vectors {

#define EXPSUM_DECLARE_Unary(name, T, Vector) \
  extern const Pointers<Vector>::Unary name##_on_##Vector;
#define EXPSUM_DECLARE_WithVariance EXPSUM_DECLARE_Unary
#define EXPSUM_DECLARE_Binary(name, T, Vector) \
  extern const Pointers<Vector>::Binary name##_on_##Vector;
#define EXPSUM_DECLARE_TwoResults(name, T, Vector)
#define EXPSUM_DECLARE(Shape, name, ...) EXPSUM_FOR_VECTORS(EXPSUM_DECLARE_##Shape, name)
EXPSUM_FUNCTION_LIST(EXPSUM_DECLARE)

namespace {

// All lanes share the variance, which has been checked.
template <const auto& kArrays, class Vector>
EXPSUM_CALL Vector with_variance(Vector x, python::VarianceBits variance) {
  kArrays.array(lanes(x), lanes(x), kLanes<Vector>, std::bit_cast<double>(variance));
  return x;
}

}  // namespace
}  // namespace expsum::vectors

#define EXPSUM_SYMBOL(text, T, function) symbol(text "." #T, EXPSUM_BITS / 8 / sizeof(T), function),
#define EXPSUM_SYMBOLS_Unary(name, T, Vector) \
  EXPSUM_SYMBOL(#name, T,                     \
                (Route<detail::for_##T::name, name##_on_##Vector, Vector, Vector>::best()))
#define EXPSUM_SYMBOLS_Binary(name, T, Vector) \
  EXPSUM_SYMBOL(                               \
      #name, T,                                \
      (Route<detail::for_##T::name, name##_on_##Vector, Vector, Vector, Vector>::best()))
#define EXPSUM_SYMBOLS_WithVariance(name, T, Vector)                      \
  EXPSUM_SYMBOL(#name, T, (with_variance<detail::for_##T::name, Vector>)) \
  EXPSUM_SYMBOL(                                                          \
      "unit_" #name, T,                                                   \
      (Route<kAtUnitVariance<detail::for_##T::name>, name##_on_##Vector, Vector, Vector>::best()))
#define EXPSUM_SYMBOLS_TwoResults(name, T, Vector)
#define EXPSUM_SYMBOLS(Shape, name, ...) EXPSUM_FOR_VECTORS(EXPSUM_SYMBOLS_##Shape, name)

namespace expsum::python {

template <>
std::span<const Symbol> register_symbols<EXPSUM_BITS>() {
  using namespace vectors;
  static const Symbol kSymbols[] = {EXPSUM_FUNCTION_LIST(EXPSUM_SYMBOLS)};
  return kSymbols;
}

}  // namespace expsum::python
