// gaussian(x) = exp(-x² / (2 variance)).
//
// An error of one ULP in the exponent would be hundreds in the far tail, so the exponent is never
// rounded: it enters the shared exponential as a product u x, where u = -x / (2 variance) is held
// in two parts. x and the variance are first scaled by powers of two to bring the variance into
// [1, 4), so that neither part overflows or underflows whatever the variance.

#if defined(EXPSUM_KERNELS_FUNCTIONS_GAUSSIAN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_GAUSSIAN_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_GAUSSIAN_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_GAUSSIAN_INL_H
#endif

#include <algorithm>
#include <cmath>

#include "../core/double_double.h"
#include "../core/exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The default variance, for which u is exact.
template <class T>
struct UnitGaussian {
  static constexpr bool kIsShort = true;
  static constexpr T kOrdinary = kIsDouble<T> ? 37.5 : 13.125;  // Under √(2 kExpOrdinary).
  static constexpr T kLimit = kIsDouble<T> ? 38.75 : 14.5;      // About √(2 kExpLimit).

  static constexpr Window<T> ordinary() { return {kOrdinary}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const P a = kInput == Input::kOrdinary ? x : magnitude<kInput>(x, kLimit);
    return Exponential<P>::of_square(a, -0.5).template decaying_value<kInput>();
  }
};

template <class T>
class Gaussian {
 public:
  using Default = UnitGaussian<T>;

  static bool accepts(double variance) { return is_positive_and_finite(variance); }
  static bool is_default(double variance) { return bits_of(variance) == bits_of(1.0); }

  explicit Gaussian(double variance) {
    if constexpr (!kIsDouble<T>) {  // Beyond these, every float but 0 gives 0, or every one
                                    // gives 1.
      variance = std::clamp(variance, 0x1p-320, 0x1p320);
    }
    const auto [reduced, half_exponent] = split_even_exponent(variance);
    const DoubleDouble rate = DoubleDouble{-0.5} / reduced;
    rate_high_ = static_cast<T>(rate.high);
    rate_low_ = static_cast<T>((rate - rate_high_).high);
    const int first = kIsDouble<T> ? 0 : half_exponent / 2;
    scales_ = {power_of_two<T>(-first), power_of_two<T>(first - half_exponent)};

    const double deviation = std::sqrt(reduced);
    const double unit = power_of_two<double>(half_exponent);
    reduced_limit_ = static_cast<T>(Default::kLimit * deviation);
    ordinary_ = {narrow(kTiny<T> * unit), narrow(Default::kOrdinary * deviation * unit)};
    tiny_ = ordinary_.lower > kSmallestNormal<T> ? ordinary_.lower : 0;
    limit_ = narrow(2 * reduced_limit_ * unit);
  }

  Range<T> ordinary() const { return ordinary_; }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    const P a = reduce<kInput>(x);
    const auto [high, low] = extended_product(a, rate_high_, rate_low_);
    return Exponential<P>::of_product_plus(high, a, low * a, high * a)
        .template decaying_value<kInput>();
  }

 private:
  static T narrow(double value) {
    return static_cast<T>(std::clamp<double>(value, kSmallestNormal<T>, kLargest<T>));
  }

  template <class P>
  EXPSUM_INLINE P rescale(P a) const {
    return (kIsDouble<T> ? a : a * scales_[0]) * scales_[1];
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P reduce(P x) const {
    if constexpr (kInput == Input::kOrdinary) {
      return rescale(abs(x));
    } else {
      const P a = min(rescale(clamp_magnitude(x, tiny_, limit_)), reduced_limit_);
      return select(is_finite(x), a, reduced_limit_);
    }
  }

  std::array<T, 2> scales_{};  // Their product, which float cannot always hold, reduces x.
  T rate_high_;                // -1 / (2 variance), after the reduction
  T rate_low_;
  Range<T> ordinary_{};
  T tiny_;
  T limit_;
  T reduced_limit_;
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
