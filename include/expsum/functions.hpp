// erf and its relatives, exp and log, for arrays and single values of double and float.
//
// Every function in <expsum/function_list.h> has these forms, shown for erf and T = double or
// float:
//
//   void erf(std::span<const T> x, std::span<T> y);   // y[i] = erf(x[i])
//   void erf(std::span<T> values);                    // in place
//   T erf(T x);                                       // an integer counts as a double
//
// gaussian takes `double variance = 1` as a last argument. The array forms throw
// std::invalid_argument, before they write anything, if x and y differ in length or overlap in
// part. docs/functions.md has the domains, error bounds and the rest of the contract.
#pragma once

#include <expsum/export.h>
#include <expsum/function_list.h>

#include <concepts>
#include <span>

namespace expsum {

#define EXPSUM_DECLARE_FORMS(name, T, ...)                                                  \
  EXPSUM_EXPORT void name(std::span<const T> x, std::span<T> y __VA_OPT__(, ) __VA_ARGS__); \
  EXPSUM_EXPORT void name(std::span<T> values __VA_OPT__(, ) __VA_ARGS__);                  \
  [[nodiscard]] EXPSUM_EXPORT T name(T x __VA_OPT__(, ) __VA_ARGS__);

#define EXPSUM_DECLARE_PLAIN(name, ...) \
  EXPSUM_DECLARE_FORMS(name, double, )  \
  EXPSUM_DECLARE_FORMS(name, float, )   \
  [[nodiscard]] double name(std::integral auto x) { return name(static_cast<double>(x)); }

#define EXPSUM_DECLARE_WITH_VARIANCE(name, ...)                          \
  EXPSUM_DECLARE_FORMS(name, double, double variance = 1)                \
  EXPSUM_DECLARE_FORMS(name, float, double variance = 1)                 \
  [[nodiscard]] double name(std::integral auto x, double variance = 1) { \
    return name(static_cast<double>(x), variance);                       \
  }

EXPSUM_FUNCTION_LIST(EXPSUM_DECLARE_PLAIN, EXPSUM_DECLARE_WITH_VARIANCE)

#undef EXPSUM_DECLARE_FORMS
#undef EXPSUM_DECLARE_PLAIN
#undef EXPSUM_DECLARE_WITH_VARIANCE

}  // namespace expsum
