// Compiled once for each width, EXPSUM_BITS, so that Clang too passes the vectors in registers.

#include "tools/registers/register_loop.h"

#include <cstddef>
#include <type_traits>

#include "src/vectors/types.h"

namespace expsum::tools {
namespace {

using Doubles = double __attribute__((vector_size(EXPSUM_BITS / 8)));
using Floats = float __attribute__((vector_size(EXPSUM_BITS / 8)));

template <class T>
EXPSUM_CALL void run(void* symbol, const T* x, std::size_t x_size, T* y, std::size_t y_size) {
  using Vector = std::conditional_t<sizeof(T) == 8, Doubles, Floats>;
  struct [[gnu::packed, gnu::may_alias]] Unaligned {
    Vector lanes;
  };
  const auto* from = reinterpret_cast<const Unaligned*>(x);
  auto* to = reinterpret_cast<Unaligned*>(y);
  const std::size_t count = (x_size < y_size ? x_size : y_size) * sizeof(T) / sizeof(Vector);
  if (x_size > y_size) {
    for (std::size_t i = 0; i < count; ++i) {
      to[i].lanes = reinterpret_cast<typename vectors::Pointer<Vector, Vector, Vector>::Type>(
          symbol)(from[i].lanes, from[count + i].lanes);
    }
  } else if (x_size < y_size) {
    for (std::size_t i = 0; i < count; ++i) {
      const auto both =
          reinterpret_cast<typename vectors::Pointer<vectors::Two<Vector>, Vector>::Type>(symbol)(
              from[i].lanes);
      to[i].lanes = both.first;
      to[count + i].lanes = both.second;
    }
  } else {
    for (std::size_t i = 0; i < count; ++i) {
      to[i].lanes =
          reinterpret_cast<typename vectors::Pointer<Vector, Vector>::Type>(symbol)(from[i].lanes);
    }
  }
}

}  // namespace

template <int kBits, class T>
void register_loop(void* symbol, std::span<const T> x, std::span<T> y) {
  run(symbol, x.data(), x.size(), y.data(), y.size());
}

template void register_loop<EXPSUM_BITS>(void*, std::span<const double>, std::span<double>);
template void register_loop<EXPSUM_BITS>(void*, std::span<const float>, std::span<float>);

}  // namespace expsum::tools
