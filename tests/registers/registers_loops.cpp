// Compiled with -ffast-math, which must not change the bits.

#include "tests/registers/registers_loops.h"

#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SSE4 | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "tests/registers/registers_loops.cpp"
#include <hwy/foreach_target.h>

#include <expsum/highway-inl.h>

#include "tools/generated/names.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::test::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

namespace es = expsum::HWY_NAMESPACE;

// A function of its own for each, since one with all of them takes far longer to compile.
#define EXPSUM_DEFINE_LOOP(name, step)                                           \
  template <class D, class T>                                                    \
  HWY_NOINLINE void name##_loop(D d, std::span<T> values, std::span<T> others) { \
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d)) {              \
      auto x = hn::LoadU(d, &values[i]);                                         \
      auto y = hn::LoadU(d, &others[i]);                                         \
      step;                                                                      \
      hn::StoreU(x, d, &values[i]);                                              \
      hn::StoreU(y, d, &others[i]);                                              \
    }                                                                            \
  }
#define EXPSUM_DEFINE(name, Kernel, letters, take) \
  EXPSUM_DEFINE_LOOP(name, x = es::name(d, take(x, y)))
EXPSUM_REGISTER_NAMES(EXPSUM_DEFINE)
#define EXPSUM_DEFINE_PAIR(name, ...) EXPSUM_DEFINE_LOOP(name, es::name(d, x, x, y))
EXPSUM_PAIR_NAMES(EXPSUM_DEFINE_PAIR)

#define EXPSUM_LOOP(name, ...)      \
  if (function == #name) {          \
    name##_loop(d, values, others); \
    return true;                    \
  }

// Between them, these use every kind of table look-up, and every shape.
template <class D>
bool apply_partial(D d, std::string_view function, std::span<hn::TFromD<D>> values,
                   std::span<hn::TFromD<D>> others) {
  EXPSUM_LOOP(exp, )
  EXPSUM_LOOP(log, )
  EXPSUM_LOOP(hypot, )
  EXPSUM_LOOP(sincos, )
  return false;
}

template <class T>
bool apply(std::string_view function, int lanes, std::span<T> values, std::span<T> others) {
  if (lanes != 0) {
    return lanes == 1 ? apply_partial(hn::CappedTag<T, 1>(), function, values, others)
                      : apply_partial(hn::CappedTag<T, 2>(), function, values, others);
  }
  const hn::ScalableTag<T> d;
  EXPSUM_REGISTER_NAMES(EXPSUM_LOOP)
  EXPSUM_PAIR_NAMES(EXPSUM_LOOP)
  return false;
}

}  // namespace expsum::test::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace expsum::test {
namespace {

template <class T>
bool apply(std::string_view target, std::string_view function, int lanes, std::span<T> values,
           std::span<T> others) {
#if HWY_TARGETS & HWY_AVX3
  if (target == "avx512") {
    return N_AVX3::apply(function, lanes, values, others);
  }
#endif
#if HWY_TARGETS & HWY_AVX2
  if (target == "avx2") {
    return N_AVX2::apply(function, lanes, values, others);
  }
#endif
  return target == (HWY_NATIVE_FMA ? "neon" : "scalar") &&
         HWY_STATIC_DISPATCH(apply)(function, lanes, values, others);
}

}  // namespace

bool apply_on_registers(std::string_view target, std::string_view function, int lanes,
                        std::span<double> values, std::span<double> others) {
  return apply(target, function, lanes, values, others);
}

bool apply_on_registers(std::string_view target, std::string_view function, int lanes,
                        std::span<float> values, std::span<float> others) {
  return apply(target, function, lanes, values, others);
}

}  // namespace expsum::test
#endif
