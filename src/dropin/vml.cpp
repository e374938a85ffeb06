// The array calls of Intel's Vector Mathematics. vdErf(n, a, r) has relatives for float (vsErf),
// with a mode last (vmdErf), with a stride after each array (vdErfI), and with 64-bit integers
// (vdErf_64). The mode has no effect. Like VML, a call with n <= 0 or a null pointer writes
// nothing.

#include <cstdint>

#include "dropin_names.h"
#include "src/dropin/mkl_int.h"
#include "src/targets/functions.h"

namespace expsum::dropin {
namespace {

using detail::Strided;
using Int = std::int64_t;

// `symbol` is null where the integers are known to have 64 bits.
template <class Entries, class... T>
[[gnu::noinline]] void call(const char* symbol, const detail::Dispatched<Entries>& f, Int n,
                            Strided<T>... arrays) {
  if (((arrays.data == nullptr) || ...)) {
    return;
  }
  if (symbol != nullptr && !(is_unambiguous(n) && ... && is_unambiguous(arrays.stride)))
      [[unlikely]] {
    const MklInt width = mkl_int(symbol, n, {Extent{arrays.data, arrays.stride, sizeof(T)}...});
    if (width == MklInt::kUnknown) {
      return;
    }
    if (width == MklInt::kLp64) {
      n = static_cast<std::int32_t>(n);
      ((arrays = {arrays.data, static_cast<std::int32_t>(arrays.stride)}), ...);
    }
  }
  if (n > 0) {
    detail::apply_strided(f, static_cast<std::size_t>(n), arrays...);
  }
}

template <class T>
Strided<T> at(T* data, Int stride = 1) {
  return {data, stride};
}

}  // namespace

#define EXPSUM_LIST(...) __VA_ARGS__

#define EXPSUM_SYMBOL(symbol, known_as, f, parameters, ...)                  \
  extern "C" __attribute__((visibility("default"))) void symbol parameters { \
    call(known_as, f, n, __VA_ARGS__);                                       \
  }

// With and without a mode, and for both kinds of integer.
#define EXPSUM_FOUR(letter, Name, f, parameters, ...)                                           \
  EXPSUM_SYMBOL(v##letter##Name, "v" #letter #Name, f, (Int n, EXPSUM_LIST parameters),         \
                __VA_ARGS__)                                                                    \
  EXPSUM_SYMBOL(vm##letter##Name, "vm" #letter #Name, f, (Int n, EXPSUM_LIST parameters, Int),  \
                __VA_ARGS__)                                                                    \
  EXPSUM_SYMBOL(v##letter##Name##_64, nullptr, f, (Int n, EXPSUM_LIST parameters), __VA_ARGS__) \
  EXPSUM_SYMBOL(vm##letter##Name##_64, nullptr, f, (Int n, EXPSUM_LIST parameters, Int),        \
                __VA_ARGS__)

#define EXPSUM_VML_Unary(letter, Name, f, T)                     \
  EXPSUM_FOUR(letter, Name, f, (const T* a, T* r), at(a), at(r)) \
  EXPSUM_FOUR(letter, Name##I, f, (const T* a, Int i, T* r, Int j), at(a, i), at(r, j))

#define EXPSUM_OF_THREE(letter, Name, f, T, Middle)                                            \
  EXPSUM_FOUR(letter, Name, f, (const T* a, Middle b, T* r), at(a), at(b), at(r))              \
  EXPSUM_FOUR(letter, Name##I, f, (const T* a, Int i, Middle b, Int j, T* r, Int k), at(a, i), \
              at(b, j), at(r, k))
#define EXPSUM_VML_Binary(letter, Name, f, T) EXPSUM_OF_THREE(letter, Name, f, T, const T*)
#define EXPSUM_VML_TwoResults(letter, Name, f, T) EXPSUM_OF_THREE(letter, Name, f, T, T*)

// One second argument for all elements.
#define EXPSUM_VML_WithValue(letter, Name, f, T)                                         \
  EXPSUM_FOUR(letter, Name, f, (const T* a, const T b, T* r), at(a), at(&b, 0), at(r))   \
  EXPSUM_FOUR(letter, Name##I, f, (const T* a, Int i, const T b, T* r, Int k), at(a, i), \
              at(&b, 0), at(r, k))

#define EXPSUM_VML(Shape, name, Name)                           \
  EXPSUM_VML_##Shape(d, Name, detail::for_double::name, double) \
      EXPSUM_VML_##Shape(s, Name, detail::for_float::name, float)

EXPSUM_VML_NAMES(EXPSUM_VML)
EXPSUM_VML(WithValue, pow, Powx)

}  // namespace expsum::dropin
