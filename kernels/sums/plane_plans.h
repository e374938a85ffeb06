// What the kernels of the Gauss transform in the plane read and write.
#pragma once

#include <cstddef>

namespace expsum::kernels {

// A direct sum takes so many sources at a time. It may read up to that many numbers past the end of
// each array, which must not be NaNs.
inline constexpr std::size_t kDirectLanes = 16;

// Source i adds weights[i] e^((shift - r) / 2), where r is starts[i] plus its squared distance.
struct DirectSources {
  const double* coordinates;  // Axis k of source i is at k stride + i.
  std::size_t stride;
  std::size_t dimensions;
  std::size_t count;
  const double* weights;  // Null means ones,
  const double* starts;   // and zeros.
};

// An r is cut off here, and so is an exponent at each end of its range.
inline constexpr double kFarthest = 1e300;
inline constexpr double kLeastExponent = -500;
inline constexpr double kMostExponent = 200;

struct DirectSum {
  double sum;
  double least;  // Of the r.
};

// Matrices have rows of this length, of which a multiple of 8 is used and the rest is 0. It is also
// the number of points that are expanded at a time.
inline constexpr std::size_t kMatrixWidth = 32;

struct alignas(64) Matrix {
  double at[kMatrixWidth][kMatrixWidth];
};

// Of a product: its rows, a multiple of 4; its columns, a multiple of 8; the terms of each entry.
struct ProductSize {
  std::size_t rows;
  std::size_t columns;
  std::size_t terms;
};

}  // namespace expsum::kernels
