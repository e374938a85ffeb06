// What the generated symbols of Intel's Vector Mathematics are made of.
//
// vdErf(n, a, r) has relatives for float (vsErf), with a mode last (vmdErf), with a stride after
// each array (vdErfI), and with 64-bit integers (vdErf_64). The mode has no effect. As in VML, a
// call with n <= 0 or a null pointer writes nothing. Nor does one whose arrays cannot exist.
#pragma once

#include <cstdint>

#include "src/dropin/mkl_int.h"
#include "src/generated/entries.h"

#define EXPSUM_VISIBLE extern "C" __attribute__((visibility("default")))

namespace expsum::dropin {

using Int = std::int64_t;

// An array and its stride in elements, as the caller has passed them.
template <class T>
struct Operand {
  T* data;
  Int stride;
};

template <class T>
Operand<T> at(T* data, Int stride = 1) {
  return {data, stride};
}

// `symbol` is null where the integers are known to have 64 bits.
template <class Entries, class... T>
[[gnu::noinline]] void call(const char* symbol, const detail::Dispatched<Entries>& f, Int n,
                            Operand<T>... arrays) {
  if (((arrays.data == nullptr) || ...)) {
    return;
  }
  if (n == 1) {  // Then no stride counts.
    ((arrays.stride = 1), ...);
  }
  if (symbol != nullptr && !(is_unambiguous(n) && ... && is_unambiguous(arrays.stride)))
      [[unlikely]] {
    const MklInt width = mkl_int(symbol, n, {Extent{arrays.data, arrays.stride, sizeof(T)}...});
    if (width == MklInt::kUnknown) {
      return;
    }
    if (width == MklInt::kLp64) {
      n = static_cast<std::int32_t>(n);
      ((arrays.stride = static_cast<std::int32_t>(arrays.stride)), ...);
    }
  }
  const auto count = static_cast<std::size_t>(n);
  if (n > 0 && (detail::strided(arrays.data, arrays.stride).can_exist(count) && ...)) {
    detail::apply_strided(f, count, detail::strided(arrays.data, arrays.stride)...);
  }
}

}  // namespace expsum::dropin
