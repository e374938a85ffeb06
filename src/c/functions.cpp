// The functions and queries of the C interface.

#include <expsum/runtime.hpp>

#include "src/c/status.h"
#include "src/dispatch.h"

namespace expsum::detail {
namespace {

template <class T>
int call(std::string_view name, FunctionId function, const T* x, std::ptrdiff_t x_stride, T* y,
         std::ptrdiff_t y_stride, std::size_t n, double variance = 1) noexcept {
  return status_of([&] {
    check_positive(name, "variance", variance);
    const auto contiguous = [&](const T* from, T* to, std::size_t count) {
      entry<T>(function).array(from, to, count, variance);
    };
    on_c_arrays(name, contiguous, x, x_stride, y, y_stride, n);
  });
}

}  // namespace
}  // namespace expsum::detail

// The last argument is the name of the variance, for a function that has one.
#define EXPSUM_DEFINE_FORMS(symbol, name, T, ...)                                              \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, T* y, ptrdiff_t y_stride,               \
                       size_t n __VA_OPT__(, double) __VA_ARGS__) {                            \
    return expsum::detail::call(#name, &expsum::detail::FunctionKernels::name, x, x_stride, y, \
                                y_stride, n __VA_OPT__(, ) __VA_ARGS__);                       \
  }                                                                                            \
  int symbol(const T* x, T* y, size_t n __VA_OPT__(, double) __VA_ARGS__) {                    \
    return symbol##_strided(x, 1, y, 1, n __VA_OPT__(, ) __VA_ARGS__);                         \
  }
#define EXPSUM_PLAIN(name, ...)                      \
  EXPSUM_DEFINE_FORMS(expsum_##name, name, double, ) \
  EXPSUM_DEFINE_FORMS(expsum_##name##f, name, float, )
#define EXPSUM_WITH_VARIANCE(name, ...)                      \
  EXPSUM_DEFINE_FORMS(expsum_##name, name, double, variance) \
  EXPSUM_DEFINE_FORMS(expsum_##name##f, name, float, variance)

EXPSUM_FUNCTION_LIST(EXPSUM_PLAIN, EXPSUM_WITH_VARIANCE)

// All three views are of string literals, and so end in a null character.
const char* expsum_version(void) { return expsum::version().data(); }

const char* expsum_active_target(void) { return expsum::active_target().data(); }

const char* expsum_supported_target(size_t index) {
  const auto targets = expsum::supported_targets();
  return index < targets.size() ? targets[index].data() : nullptr;
}

#undef EXPSUM_DEFINE_FORMS
#undef EXPSUM_PLAIN
#undef EXPSUM_WITH_VARIANCE
