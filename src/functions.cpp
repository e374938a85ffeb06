// The functions of <expsum/functions.hpp>: check, then call the chosen target.

#include <expsum/functions.hpp>

#include "src/checks.h"
#include "src/dispatch.h"

namespace expsum {
namespace {

template <detail::FunctionId kFunction, class T>
void on_arrays(std::string_view name, std::span<const T> x, std::span<T> y, double variance = 1) {
  detail::check_arrays(name, x, y);
  detail::check_positive(name, "variance", variance);
  detail::entry<T>(kFunction).array(x.data(), y.data(), x.size(), variance);
}

template <detail::FunctionId kFunction, class T>
T on_value(std::string_view name, T x, double variance = 1) {
  detail::check_positive(name, "variance", variance);
  return detail::entry<T>(kFunction).value(x, variance);
}

}  // namespace

// The last argument is the name of the variance, for a function that has one.
#define EXPSUM_DEFINE_FORMS(name, T, ...)                                                    \
  void name(std::span<const T> x, std::span<T> y __VA_OPT__(, double) __VA_ARGS__) {         \
    on_arrays<&detail::FunctionKernels::name, T>(#name, x, y __VA_OPT__(, ) __VA_ARGS__);    \
  }                                                                                          \
  void name(std::span<T> values __VA_OPT__(, double) __VA_ARGS__) {                          \
    on_arrays<&detail::FunctionKernels::name, T>(#name, values,                              \
                                                 values __VA_OPT__(, ) __VA_ARGS__);         \
  }                                                                                          \
  T name(T x __VA_OPT__(, double) __VA_ARGS__) {                                             \
    return on_value<&detail::FunctionKernels::name, T>(#name, x __VA_OPT__(, ) __VA_ARGS__); \
  }
#define EXPSUM_PLAIN(name, ...) \
  EXPSUM_DEFINE_FORMS(name, double, ) EXPSUM_DEFINE_FORMS(name, float, )
#define EXPSUM_WITH_VARIANCE(name, ...) \
  EXPSUM_DEFINE_FORMS(name, double, variance) EXPSUM_DEFINE_FORMS(name, float, variance)

EXPSUM_FUNCTION_LIST(EXPSUM_PLAIN, EXPSUM_WITH_VARIANCE)

}  // namespace expsum

#undef EXPSUM_DEFINE_FORMS
#undef EXPSUM_PLAIN
#undef EXPSUM_WITH_VARIANCE
