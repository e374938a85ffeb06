#include "tools/accuracy/catalog.h"

#include <expsum/expsum.h>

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

// The last argument is the variance, for a function that takes one.
#define EXPSUM_ENTRY(name, ulps, ...)                                                              \
  Function<T>{#name,                                                                               \
              ulps,                                                                                \
              __VA_OPT__(__VA_ARGS__*) 1.0,                                                        \
              [=](std::span<const T> x, std::span<T> y) {                                          \
                expsum::name(x, y __VA_OPT__(, ) __VA_ARGS__);                                     \
              },                                                                                   \
              [=](std::span<T> values) { expsum::name(values __VA_OPT__(, ) __VA_ARGS__); },       \
              [=](T x) { return expsum::name(x __VA_OPT__(, ) __VA_ARGS__); },                     \
              [=](auto... arguments) {                                                             \
                return pick<T>(expsum_##name,                                                      \
                               expsum_##name##f)(arguments... __VA_OPT__(, ) __VA_ARGS__);         \
              },                                                                                   \
              [=](auto... arguments) {                                                             \
                return pick<T>(expsum_##name##_strided,                                            \
                               expsum_##name##f_strided)(arguments... __VA_OPT__(, ) __VA_ARGS__); \
              },                                                                                   \
              exact::name,                                                                         \
              quick::name,                                                                         \
              landscapes::name<T>(__VA_ARGS__)},
#define EXPSUM_PLAIN(name, Kernel, ulps, ...) EXPSUM_ENTRY(name, ulps, )
#define EXPSUM_WITH_VARIANCE(name, Kernel, ulps, ...) EXPSUM_ENTRY(name, ulps, variance)

template <class T>
std::vector<Function<T>> catalog(double variance) {
  return {EXPSUM_FUNCTION_LIST(EXPSUM_PLAIN, EXPSUM_WITH_VARIANCE)};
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
