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
#define EXPSUM_OF_ONE_ARGUMENT(name, ulps, ...)                                             \
  if (wanted.empty() || wanted == #name) {                                                  \
    found.push_back([](auto... extra) {                                                     \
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
    }(__VA_ARGS__));                                                                        \
  }
#define EXPSUM_ENTRY_Unary(name, ulps) EXPSUM_OF_ONE_ARGUMENT(name, ulps, )
#define EXPSUM_ENTRY_WithVariance(name, ulps) EXPSUM_OF_ONE_ARGUMENT(name, ulps, variance)
#define EXPSUM_ENTRY_Binary(name, ulps)
#define EXPSUM_ENTRY_TwoResults(name, ulps)
#define EXPSUM_ENTRY(Shape, name, Kernel, ulps, ...) EXPSUM_ENTRY_##Shape(name, ulps)

namespace {

// All of them, or the one with that name.
template <class T>
std::vector<Function<T>> of_one_argument(std::string_view wanted, double variance) {
  std::vector<Function<T>> found;
  EXPSUM_FUNCTION_LIST(EXPSUM_ENTRY)
  return found;
}

}  // namespace

template <class T>
std::vector<Function<T>> catalog(double variance) {
  return of_one_argument<T>("", variance);
}

#define EXPSUM_C_FORMS(name)                \
  pick<T>(expsum_##name, expsum_##name##f), \
      pick<T>(expsum_##name##_strided, expsum_##name##f_strided)

#undef EXPSUM_ENTRY_Unary
#undef EXPSUM_ENTRY_WithVariance
#undef EXPSUM_ENTRY_Binary
#define EXPSUM_ENTRY_Unary(name, ulps)
#define EXPSUM_ENTRY_WithVariance(name, ulps)
#define EXPSUM_ENTRY_Binary(name, ulps)                   \
  {#name,                                                 \
   ulps,                                                  \
   expsum::name,                                          \
   expsum::name,                                          \
   expsum::name,                                          \
   expsum::name,                                          \
   EXPSUM_C_FORMS(name),                                  \
   [](const Big& x, const Big& y) { return name(x, y); }, \
   [](auto x, auto y) { return std::name(x, y); },        \
   landscapes::name()},

template <class T>
std::vector<BinaryFunction<T>> binary_catalog() {
  return {EXPSUM_FUNCTION_LIST(EXPSUM_ENTRY)};
}

#undef EXPSUM_ENTRY_Binary
#undef EXPSUM_ENTRY_TwoResults
#define EXPSUM_ENTRY_Binary(name, ulps)
#define EXPSUM_ENTRY_TwoResults(name, ulps) \
  {#name, expsum::name, expsum::name, EXPSUM_C_FORMS(name), landscapes::name()},

template <class T>
std::vector<TwoResultFunction<T>> two_result_catalog() {
  return {EXPSUM_FUNCTION_LIST(EXPSUM_ENTRY)};
}

template <class T>
Function<T> find_function(std::string_view name, double variance) {
  std::vector<Function<T>> found = of_one_argument<T>(name, variance);
  if (found.size() == 1) {
    return std::move(found.front());
  }
  std::string known;
  for (const Function<T>& function : catalog<T>()) {
    known += " " + function.name;
  }
  throw std::invalid_argument("no function of one argument is named " + std::string(name) +
                              "; there are:" + known);
}

template std::vector<Function<double>> catalog(double);
template std::vector<Function<float>> catalog(double);
template std::vector<BinaryFunction<double>> binary_catalog();
template std::vector<BinaryFunction<float>> binary_catalog();
template std::vector<TwoResultFunction<double>> two_result_catalog();
template std::vector<TwoResultFunction<float>> two_result_catalog();
template Function<double> find_function(std::string_view, double);
template Function<float> find_function(std::string_view, double);

}  // namespace expsum::accuracy
