// For each shape of <expsum/function_list.h>: the entry points that a target has for a function.
// They check nothing. An output is one of the inputs or overlaps no other array.
#pragma once

#include <cstddef>
#include <utility>

#include "kernels/simd/paths.h"

namespace expsum::detail {

using kernels::Paths;

template <class T>
struct Unary {
  Paths (*array)(const T* x, T* y, std::size_t count);
  T (*value)(T x);
};

template <class T>
struct WithVariance {
  Paths (*array)(const T* x, T* y, std::size_t count, double variance);
  T (*value)(T x, double variance);
};

template <class T>
struct Binary {
  Paths (*array)(const T* x, const T* y, T* out, std::size_t count);
  T (*value)(T x, T y);
};

template <class T>
struct TwoResults {
  Paths (*array)(const T* x, T* first, T* second, std::size_t count);
  std::pair<T, T> (*value)(T x);
};

}  // namespace expsum::detail
