// Intel's Short Vector Math Library, by its entry points for this target. sincos is left out, since
// it returns its results in a way that only Intel's compilers know.
#pragma once

#include "bench/libraries.h"

#ifdef __AVX512F__
#define EXPSUM_SVML_DOUBLE(name, mode) __svml_##name##8_##mode##_z0
#define EXPSUM_SVML_FLOAT(name, mode) __svml_##name##f16_##mode##_z0
#else
#define EXPSUM_SVML_DOUBLE(name, mode) __svml_##name##4_##mode##_l9
#define EXPSUM_SVML_FLOAT(name, mode) __svml_##name##f8_##mode##_l9
#endif

namespace expsum::bench {

#define EXPSUM_DECLARE_SVML(name, theirs, letters, take)                              \
  EXPSUM_DECLARE(take, EXPSUM_SVML_DOUBLE(theirs, ha), EXPSUM_SVML_FLOAT(theirs, ha)) \
  EXPSUM_DECLARE(take, EXPSUM_SVML_DOUBLE(theirs, br), EXPSUM_SVML_FLOAT(theirs, br))
EXPSUM_SVML_NAMES(EXPSUM_DECLARE_SVML)

// High accuracy: within 1 ULP.
struct SvmlHa : OnVectors {
  static constexpr const char* kName = "svml-ha";
#define EXPSUM_FROM_HA(name, theirs, letters, take) \
  EXPSUM_WRAP(name, take, EXPSUM_SVML_DOUBLE(theirs, ha), EXPSUM_SVML_FLOAT(theirs, ha))
  EXPSUM_SVML_NAMES(EXPSUM_FROM_HA)
};

// Bitwise reproducible: the same bits on every processor.
struct SvmlBr : OnVectors {
  static constexpr const char* kName = "svml-br";
#define EXPSUM_FROM_BR(name, theirs, letters, take) \
  EXPSUM_WRAP(name, take, EXPSUM_SVML_DOUBLE(theirs, br), EXPSUM_SVML_FLOAT(theirs, br))
  EXPSUM_SVML_NAMES(EXPSUM_FROM_BR)
};

// Correctly rounded, in float only.
#define EXPSUM_DECLARE_ROUNDED(name, theirs, ...) \
  extern "C" FloatVector EXPSUM_SVML_FLOAT(theirs, cr)(FloatVector);
EXPSUM_SVML_CR_NAMES(EXPSUM_DECLARE_ROUNDED)

}  // namespace expsum::bench
