// What the generated symbols for SVE are made of. They run the NEON kernels, 128 bits at a time.
//
// Their file is compiled for SVE, so it must hold no inline function that another file has too.
#pragma once

#include <arm_sve.h>

#include "selection.h"

#define EXPSUM_CALL  // The types of the arguments imply the convention.
#include "src/vectors/exports.h"

namespace expsum::vectors {
namespace {

// Room for the longest register that the architecture allows.
template <class Vector>
struct Pieces {
  Vector at[256 / sizeof(Vector)];

  auto* lanes() { return reinterpret_cast<decltype(+at[0][0])*>(at); }
};

// An inactive lane gets the value of an active one, and so raises no flag of its own.
void spill(svbool_t active, svfloat64_t x, Pieces<Double2>& pieces) {
  svst1(svptrue_b8(), pieces.lanes(), svsel(active, x, svdup_f64(svlastb(active, x))));
}

void spill(svbool_t active, svfloat32_t x, Pieces<Float4>& pieces) {
  svst1(svptrue_b8(), pieces.lanes(), svsel(active, x, svdup_f32(svlastb(active, x))));
}

template <class Vector, auto kOnNeon, class Scalable, class... More>
[[gnu::always_inline]] inline Scalable by_neon(svbool_t active, Scalable x, More... y) {
  Pieces<Vector> first;
  [[maybe_unused]] Pieces<Vector> second;
  spill(active, x, first);
  (spill(active, y, second), ...);
  for (std::uint64_t i = 0; i < svcntb() / sizeof(Vector); ++i) {
    if constexpr (sizeof...(More) == 0) {
      first.at[i] = kOnNeon(first.at[i]);
    } else {
      first.at[i] = kOnNeon(first.at[i], second.at[i]);
    }
  }
  return svld1(svptrue_b8(), first.lanes());
}

}  // namespace
}  // namespace expsum::vectors
