// For each shape of <expsum/function_list.h>: the entry points that a target has for a function.
// They check nothing. An output is one of the inputs or overlaps no other array.
#pragma once

#include <cstddef>
#include <utility>

namespace expsum::detail {

template <class T>
struct Unary {
  void (*array)(const T* x, T* y, std::size_t count);
  T (*value)(T x);
};

template <class T>
struct WithVariance {
  void (*array)(const T* x, T* y, std::size_t count, double variance);
  T (*value)(T x, double variance);
};

template <class T>
struct Binary {
  void (*array)(const T* x, const T* y, T* out, std::size_t count);
  T (*value)(T x, T y);
};

template <class T>
struct TwoResults {
  void (*array)(const T* x, T* first, T* second, std::size_t count);
  std::pair<T, T> (*value)(T x);
};

}  // namespace expsum::detail
