// Each function of 16 bits in each format, on the bits of the numbers.
#pragma once

#include <expsum/half.h>

#include <numeric>

#include "tests/support/checks.h"
#include "tools/accuracy/halves.h"
#include "tools/generated/names.h"

namespace expsum::test {

using Words = std::vector<std::uint16_t>;

struct HalfSubject {
  const char* name;
  accuracy::HalfFormat format;
  int (*call)(const std::uint16_t*, std::uint16_t*, std::size_t);

  Words operator()(Words x) const {
    call(x.data(), x.data(), x.size());
    return x;
  }
};

inline std::vector<HalfSubject> half_subjects() {
#define EXPSUM_BOTH_FORMATS(name, ...)              \
  {#name, accuracy::kFloat16, expsum_##name##_f16}, \
      {#name, accuracy::kBFloat16, expsum_##name##_bf16},
  return {EXPSUM_HALF_NAMES(EXPSUM_BOTH_FORMATS)};
}

inline Words every_word() {
  Words all(1 << 16);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

inline int flags_of(const HalfSubject& f, const Words& x) {
  std::feclearexcept(FE_ALL_EXCEPT);
  f(x);
  return std::fetestexcept(kWarningFlags);
}

}  // namespace expsum::test
