// Compiled with -ffast-math, which must not change the bits.

#include "tests/registers_loops.h"

#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SSE4 | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "tests/registers_loops.cpp"
#include <hwy/foreach_target.h>

#include <expsum/highway-inl.h>

HWY_BEFORE_NAMESPACE();
namespace expsum::test::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

#define EXPSUM_LOOP(Shape, name, ...)                                                      \
  if (function == #name) {                                                                 \
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d)) {                        \
      hn::StoreU(expsum::HWY_NAMESPACE::name(d, hn::LoadU(d, &values[i])), d, &values[i]); \
    }                                                                                      \
    return true;                                                                           \
  }

// Between them, these two use every kind of table look-up.
template <class D>
bool apply_partial(D d, std::string_view function, std::span<hn::TFromD<D>> values) {
  EXPSUM_LOOP(Unary, exp, )
  EXPSUM_LOOP(Unary, log, )
  return false;
}

template <class T>
bool apply(std::string_view function, int lanes, std::span<T> values) {
  if (lanes != 0) {
    return lanes == 1 ? apply_partial(hn::CappedTag<T, 1>(), function, values)
                      : apply_partial(hn::CappedTag<T, 2>(), function, values);
  }
  const hn::ScalableTag<T> d;
  EXPSUM_FUNCTION_LIST(EXPSUM_LOOP)
  return false;
}

}  // namespace expsum::test::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace expsum::test {
namespace {

template <class T>
bool apply(std::string_view target, std::string_view function, int lanes, std::span<T> values) {
#if HWY_TARGETS & HWY_AVX3
  if (target == "avx512") {
    return N_AVX3::apply(function, lanes, values);
  }
#endif
#if HWY_TARGETS & HWY_AVX2
  if (target == "avx2") {
    return N_AVX2::apply(function, lanes, values);
  }
#endif
  return target == (HWY_NATIVE_FMA ? "neon" : "scalar") &&
         HWY_STATIC_DISPATCH(apply)(function, lanes, values);
}

}  // namespace

bool apply_on_registers(std::string_view target, std::string_view function, int lanes,
                        std::span<double> values) {
  return apply(target, function, lanes, values);
}

bool apply_on_registers(std::string_view target, std::string_view function, int lanes,
                        std::span<float> values) {
  return apply(target, function, lanes, values);
}

}  // namespace expsum::test
#endif
