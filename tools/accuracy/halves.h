// The correctly rounded results in 16 bits, from MPFR. None of this uses the library's conversions.
#pragma once

#include <cstdint>

#include "tools/accuracy/catalog.h"

namespace expsum::accuracy {

struct HalfFormat {
  int fraction_bits;

  // A NaN loses its payload.
  [[nodiscard]] double value_of(std::uint16_t bits) const;

  // Of a NaN, the quiet one without sign or payload.
  [[nodiscard]] std::uint16_t nearest(const Big& value) const;

  // f is in double. A NaN argument comes back quiet.
  [[nodiscard]] std::uint16_t result_of(const Function<double>& f, std::uint16_t bits) const;

 private:
  [[nodiscard]] int infinity() const { return 0x7FFF & -(1 << fraction_bits); }
  [[nodiscard]] int quiet() const { return 1 << (fraction_bits - 1); }
  // That of the last place of a subnormal number.
  [[nodiscard]] int least_exponent() const {
    return 2 - (1 << (14 - fraction_bits)) - fraction_bits;
  }
};

inline constexpr HalfFormat kFloat16 = {10};
inline constexpr HalfFormat kBFloat16 = {7};

}  // namespace expsum::accuracy
