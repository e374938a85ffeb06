#include "tools/accuracy/catalog.h"

#include <expsum/expsum.h>
#include <expsum/function_list.h>

#include <expsum/functions.hpp>
#include <stdexcept>

#include "tools/accuracy/exact.h"
#include "tools/accuracy/landscapes.h"

namespace expsum::accuracy {
namespace {

template <class T, class ForDouble, class ForFloat>
auto pick(ForDouble for_double, ForFloat for_float) {
  if constexpr (std::is_same_v<T, double>) {
    return for_double;
  } else {
    return for_float;
  }
}

}  // namespace

// `extra` is empty, or the variance.
#define EXPSUM_OF_ONE_ARGUMENT(name, ulps, ...)                                           \
  [](auto... extra) {                                                                     \
    return Function<T>{                                                                   \
        #name,                                                                            \
        ulps,                                                                             \
        [=](std::span<const T> x, std::span<T> y) { expsum::name(x, y, extra...); },      \
        [=](std::span<T> values) { expsum::name(values, extra...); },                     \
        [=](T x) { return expsum::name(x, extra...); },                                   \
        [=](auto... arguments) {                                                          \
          return pick<T>(expsum_##name, expsum_##name##f)(arguments..., extra...);        \
        },                                                                                \
        [=](auto... arguments) {                                                          \
          return pick<T>(expsum_##name##_strided, expsum_##name##f_strided)(arguments..., \
                                                                            extra...);    \
        },                                                                                \
        [=](const Big& x) { return name(x, extra...); },                                  \
        [=](auto point) { return quick::name(point, extra...); },                         \
        landscapes::name<T>(extra...)};                                                   \
  }(__VA_ARGS__),
#define EXPSUM_ENTRY_Unary(name, ulps) EXPSUM_OF_ONE_ARGUMENT(name, ulps, )
#define EXPSUM_ENTRY_WithVariance(name, ulps) EXPSUM_OF_ONE_ARGUMENT(name, ulps, variance)
#define EXPSUM_ENTRY(Shape, name, Kernel, ulps, ...) EXPSUM_ENTRY_##Shape(name, ulps)

template <class T>
std::vector<Function<T>> catalog(double variance) {
  return {EXPSUM_FUNCTION_LIST(EXPSUM_ENTRY)};
}

template <class T>
Function<T> find_function(std::string_view name, double variance) {
  std::string known;
  for (Function<T>& function : catalog<T>(variance)) {
    if (function.name == name) {
      return std::move(function);
    }
    known += " " + function.name;
  }
  throw std::invalid_argument("no function is named " + std::string(name) + "; there are:" + known);
}

template std::vector<Function<double>> catalog(double);
template std::vector<Function<float>> catalog(double);
template Function<double> find_function(std::string_view, double);
template Function<float> find_function(std::string_view, double);

}  // namespace expsum::accuracy
