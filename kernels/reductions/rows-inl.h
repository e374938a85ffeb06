// Runs a reduction over all rows of an array, with the walk that suits their layout.
//
// A reduction has run<Input>(cells, x, y, maximum), which gives a number for each row. That is its
// result, unless kMaps says that it writes an element of y for each of x. If the ordinary path
// gives a NaN, the general one runs too. y may hold terms by then, but that NaN is among them.

#if defined(EXPSUM_KERNELS_REDUCTIONS_ROWS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_REDUCTIONS_ROWS_INL_H
#undef EXPSUM_KERNELS_REDUCTIONS_ROWS_INL_H
#else
#define EXPSUM_KERNELS_REDUCTIONS_ROWS_INL_H
#endif

#include "../simd/transpose-inl.h"
#include "shape.h"
#include "terms-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class Reduction, class T>
HWY_NOINLINE NarrowPack<T> reduce_any(const Cells<T> cells, const T* x, T* y, NarrowPack<T> top) {
  return Reduction::template run<Input::kAny>(cells, x, y, top);
}

// With the walk known, the compiler unrolls the loops over slots and lanes.
template <class Reduction, bool kAcross, class T>
HWY_NOINLINE NarrowPack<T> reduce_cells(const T* x, T* y, std::size_t length, std::size_t stride) {
  const auto cells = kAcross ? Cells<T>::across(length, stride) : Cells<T>::along(length);
  const auto extremes = cells.extremes(x);
  if (Terms<Input::kOrdinary, T>::are_ordinary(extremes)) {
    const auto result = Reduction::template run<Input::kOrdinary>(cells, x, y, extremes.second);
    if (!any(is_nan(result))) {
      return result;
    }
  }
  return reduce_any<Reduction>(cells, x, y, extremes.second);
}

// Rows up to this length are transposed, so that each takes one lane.
template <class T>
inline constexpr std::size_t kShortRow = 640 / sizeof(T);

// For as many short rows as a register has lanes.
template <class Reduction, class T>
void reduce_short_rows(const T* x, T* y, std::size_t length) {
  constexpr std::size_t kLanes = NarrowPack<T>::kLanes;
  alignas(64) T from[kShortRow<T> * kLanes];
  alignas(64) T to[kShortRow<T> * kLanes];
  Transposition<T>::to_columns(x, from, length);
  const auto results = reduce_cells<Reduction, true>(from, to, length, kLanes);
  if constexpr (Reduction::kMaps) {
    Transposition<T>::to_rows(to, y, length);
  } else {
    results.store(y);
  }
}

// For rows that are the columns of a matrix. The last register overlaps the one before it.
template <class Reduction, class T>
void reduce_columns(const T* x, T* y, std::size_t length, std::size_t inner) {
  constexpr std::size_t kLanes = NarrowPack<T>::kLanes;
  for (std::size_t next = 0; next < inner; next += kLanes) {
    const std::size_t first = std::min(next, inner - kLanes);
    const auto results = reduce_cells<Reduction, true>(x + first, y + first, length, inner);
    if constexpr (!Reduction::kMaps) {
      results.store(y + first);
    }
  }
}

template <class Reduction, class T>
void reduce_rows(const T* x, T* y, RowShape shape) {
  constexpr std::size_t kLanes = NarrowPack<T>::kLanes;
  const auto [outer, length, inner] = shape;
  const std::size_t results = Reduction::kMaps ? length : 1;
  for (std::size_t i = 0; i < outer;) {
    const T* from = x + i * length * inner;
    T* to = y + i * results * inner;
    if (inner > 1) {
      reduce_columns<Reduction>(from, to, length, inner);
    } else if (kLanes > 1 && length <= kShortRow<T> && i + kLanes <= outer) {
      if constexpr (kLanes > 1) {
        reduce_short_rows<Reduction>(from, to, length);
      }
      i += kLanes - 1;
    } else {
      const auto result = reduce_cells<Reduction, false>(from, to, length, 1);
      if constexpr (!Reduction::kMaps) {
        *to = hn::GetLane(result.reg[0]);
      }
    }
    ++i;
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
