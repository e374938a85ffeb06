#include "tools/accuracy/catalog.h"

#include <expsum/expsum.h>
#include <expsum/function_list.h>

#include <expsum/functions.hpp>
#include <stdexcept>

#include "selection.h"
#include "tools/accuracy/truth/all.h"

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
#define EXPSUM_OF_ONE_ARGUMENT(name, Truth, ...)                                            \
  if (wanted.empty() || wanted == #name) {                                                  \
    found.push_back([](auto... extra) {                                                     \
      return Function<T>{                                                                   \
          #name,                                                                            \
          Truth::kBound,                                                                    \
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
          [=](const Big& x) { return Truth::exact(x, extra...); },                          \
          [=](auto point) { return Truth::quick(point, extra...); },                        \
          Truth::landscape<T>(extra...)};                                                   \
    }(__VA_ARGS__));                                                                        \
  }
#define EXPSUM_ENTRY_Unary(name, Truth) EXPSUM_OF_ONE_ARGUMENT(name, Truth, )
#define EXPSUM_ENTRY_WithVariance(name, Truth) EXPSUM_OF_ONE_ARGUMENT(name, Truth, variance)
#define EXPSUM_ENTRY_Binary(name, Truth)
#define EXPSUM_ENTRY_TwoResults(name, Truth)
#define EXPSUM_ENTRY(Shape, name, Kernel, ...) \
  EXPSUM_IF_##name(EXPSUM_ENTRY_##Shape(name, truth::Kernel))

namespace {

// All of them, or the one with that name.
template <class T>
std::vector<Function<T>> of_one_argument([[maybe_unused]] std::string_view wanted,
                                         [[maybe_unused]] double variance) {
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
#define EXPSUM_ENTRY_Unary(name, Truth)
#define EXPSUM_ENTRY_WithVariance(name, Truth)
#define EXPSUM_ENTRY_Binary(name, Truth)                                         \
  {#name,        Truth::kBound,        expsum::name, expsum::name, expsum::name, \
   expsum::name, EXPSUM_C_FORMS(name), Truth::exact, Truth::quick, Truth::kPlane},

template <class T>
std::vector<BinaryFunction<T>> binary_catalog() {
  return {EXPSUM_FUNCTION_LIST(EXPSUM_ENTRY)};
}

#undef EXPSUM_ENTRY_Binary
#undef EXPSUM_ENTRY_TwoResults
#define EXPSUM_ENTRY_Binary(name, Truth)
#define EXPSUM_ENTRY_TwoResults(name, Truth) \
  {#name, expsum::name, expsum::name, EXPSUM_C_FORMS(name), {Truth::kParts[0], Truth::kParts[1]}},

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
