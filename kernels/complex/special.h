// The complex functions where a part of the argument is infinite or a NaN: C's Annex G for exp, and
// for the others SciPy's values, with the signs of zeros that the symmetries give.
#pragma once

#include <bit>

#include "../simd/flags.h"
#include "../simd/format.h"

namespace expsum::kernels {

using Parts = PartsOf<double>;

// A part of an argument. These tests work on its bits, and so raise no flag.
class Part {
 public:
  static constexpr BitsOf<double> kZero = 0;
  static constexpr BitsOf<double> kOne = bits_of(1.0);
  static constexpr BitsOf<double> kInfinity = kInfinityBits<double>;
  static constexpr BitsOf<double> kNan = kInfinity | kQuietBit<double>;

  explicit Part(double value)
      : size_(bits_of(value) & kMagnitudeMask<double>), sign_(bits_of(value) - size_) {}

  [[nodiscard]] bool is_zero() const { return size_ == 0; }
  [[nodiscard]] bool is_finite() const { return size_ < kInfinity; }
  [[nodiscard]] bool is_infinite() const { return size_ == kInfinity; }
  [[nodiscard]] bool is_nan() const { return size_ > kInfinity; }
  [[nodiscard]] bool is_negative() const { return sign_ != 0; }

  // The number with those bits and this sign.
  [[nodiscard]] double sign_on(BitsOf<double> size) const {
    return std::bit_cast<double>(size | sign_);
  }
  [[nodiscard]] double negated() const {
    return std::bit_cast<double>(size_ | (sign_ ^ ~kMagnitudeMask<double>));
  }

 private:
  BitsOf<double> size_;
  BitsOf<double> sign_;
};

inline constexpr double kInfinitePart = std::bit_cast<double>(Part::kInfinity);
inline constexpr double kNanPart = std::bit_cast<double>(Part::kNan);
inline constexpr Parts kUndefined = {kNanPart, kNanPart};

// `unit` is cos y + i sin y, if y is finite.
inline Parts special_exp(Parts z, Parts unit) {
  const Part x(z.re);
  const Part y(z.im);
  if (x.is_infinite() && y.is_finite()) {
    const BitsOf<double> size = x.is_negative() ? Part::kZero : Part::kInfinity;
    return {Part(unit.re).sign_on(size), Part(unit.im).sign_on(y.is_zero() ? Part::kZero : size)};
  }
  if (x.is_infinite() && x.is_negative()) {
    return {0, y.sign_on(Part::kZero)};
  }
  raise_flags(false, y.is_infinite() && !x.is_nan());
  return {x.is_infinite() ? z.re : kNanPart, y.is_zero() ? z.im : kNanPart};
}

inline Parts special_faddeeva(Parts z) {
  const Part x(z.re);
  const Part y(z.im);
  const double zero = x.sign_on(Part::kZero);
  const bool is_far_below = y.is_infinite() && y.is_negative();
  if (x.is_nan() || y.is_nan() || is_far_below) {
    return x.is_zero() ? Parts{is_far_below ? y.negated() : kNanPart, zero} : kUndefined;
  }
  return {0, zero};
}

inline Parts special_erf(Parts z) {
  const Part x(z.re);
  const Part y(z.im);
  if (x.is_zero()) {
    return {z.re, y.is_nan() ? kNanPart : z.im};
  }
  if (x.is_infinite() && y.is_finite()) {
    return {x.sign_on(Part::kOne), y.sign_on(Part::kZero)};
  }
  return {kNanPart, y.is_zero() ? z.im : kNanPart};
}

inline Parts special_erfc(Parts z) {
  const auto [re, im] = special_erf(z);
  return {is_nan(re) ? re : 1 - re, is_nan(im) ? im : Part(im).negated()};
}

inline Parts special_erfcx(Parts z) { return special_faddeeva({Part(z.im).negated(), z.re}); }

}  // namespace expsum::kernels
