#include "tools/accuracy/halves.h"

namespace expsum::accuracy {

double HalfFormat::value_of(std::uint16_t bits) const {
  const int size = bits & 0x7FFF;
  const int binade = std::max((size >> fraction_bits) - 1, 0);
  const double finite = std::ldexp(size - (binade << fraction_bits), binade + least_exponent());
  const double value = size < infinity() ? finite : size == infinity() ? HUGE_VAL : std::nan("");
  return bits == size ? value : -value;
}

std::uint16_t HalfFormat::nearest(const Big& value) const {
  const double rough = value.to_double();
  if (std::isnan(rough)) {
    return static_cast<std::uint16_t>(infinity() | quiet());
  }
  int size = std::abs(rough) > 0x1p200 ? infinity() : 0;
  if (size == 0 && rough != 0) {
    const int binade = std::max(std::ilogb(rough) - fraction_bits - least_exponent(), 0);
    const Big units = Big::of(mpfr_rint, abs(value) * std::ldexp(1, -binade - least_exponent()));
    size = std::min((binade << fraction_bits) + static_cast<int>(units.to_double()), infinity());
  }
  return static_cast<std::uint16_t>(size | (std::signbit(rough) ? 0x8000 : 0));
}

std::uint16_t HalfFormat::result_of(const Function<double>& f, std::uint16_t bits) const {
  const double x = value_of(bits);
  if (std::isnan(x)) {
    return static_cast<std::uint16_t>(bits | quiet());
  }
  const Big value = f.exact(x);
  if (nearest(value - value * 0x1p-80) == nearest(value + value * 0x1p-80) || value == value / 2) {
    return nearest(value);
  }
  const Big::Precision precision(600);  // Enough to tell a tie from x² plus 1, for any x.
  return nearest(f.exact(x));
}

}  // namespace expsum::accuracy
