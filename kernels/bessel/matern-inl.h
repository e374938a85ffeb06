// The Matérn correlation M = 2 (z/2)^ν K_ν(z) / Γ(ν), with z = √(2ν) r.
//
// In Debye's expansion the large terms of K and of Γ cancel exactly. With g = √(ν² + z²) - ν and
// Stirling's c = ν + 3, what is left of the exponent is
//
//   ν log(X/c) - (X - c) - g/2,   X = ν + g/2.
//
// That holds for any ν, and tends to -r²/2. The rounding error of z is put back, since the
// logarithm of M changes by about -g times its relative size.

#if defined(EXPSUM_KERNELS_BESSEL_MATERN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_MATERN_INL_H
#undef EXPSUM_KERNELS_BESSEL_MATERN_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_MATERN_INL_H
#endif

#include "any_order-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct MaternInDouble {
  using Shared = MaternInDouble;
  static constexpr std::size_t kGroups = 3;

  template <class P>
  static EXPSUM_INLINE Bits<P> group(Pair<P> given) {
    const P nu = any_shape(given.second);
    const P z = any_shape(given.first) * sqrt(nu + nu);
    return select(is_for_debye(nu, z), Bits<P>(2), only_if(z < kTrapezoidFrom, Bits<P>(1)));
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> given) {
    const auto [r, nu] = given;
    const auto is_plain = is_positive_and_finite(r) & (bits(nu) > 0) & !is_nan(nu);
    const P y = any(is_plain) ? of_plain(where(is_plain, r, 1), where(is_plain, nu, 2)) : 0;
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    return with_limits(y, is_plain, only_if(is_zero(r), P(1)), is_below_zero(r) | (bits(nu) < 1), r,
                       nu);
  }

 private:
  template <class P>
  static EXPSUM_INLINE P of_plain(P r, P any_nu) {
    // Beyond these limits M is the Gaussian, or proportional to ν.
    const auto given = Unbounded<P>::of(min(any_nu, 0x1p200));
    const P raised_by = max(P(-200) - given.exponent, 0);
    const P nu = given.fraction * two_to_the(given.exponent + raised_by);

    const P half = floor(given.exponent * 0.5);
    const Extended<P> root =
        root_of<P>({given.fraction * (neg_mul_add(half, 2, given.exponent) * 2 + 2), 0});
    const auto distance = Unbounded<P>::of(r);
    const auto [product, error] = extended_product(distance.fraction, root.high, root.low);
    const auto z = Unbounded<P>::of(product, min(distance.exponent + half, 400));
    const Offset<P> at = z.with_offset();

    const auto is_large = is_for_debye(nu, at.x.high);
    Density<P> m = {{0, 0}, 1};
    if (any(!is_large)) {
      const P order = where(!is_large, nu, 1);
      const Offset<P> small = {{where(!is_large, at.x.high, 2), 0}, where(!is_large, at.offset, 0)};
      const Density<P> k = small_order_k(order, small, false);
      const Density<P> power = leading_power(order, small, 0);
      m = {sum_of(k.exponent, power.exponent), k.factor * power.factor * (order + order)};
    }
    if (any(is_large)) {
      m = select(is_large, by_debye(nu, select(is_large, z, Unbounded<P>{1, 6})), m);
    }
    const P square = floored_square(at.x.high);
    const P g = square / (sqrt(mul_add(nu, nu, square)) + nu);
    const P lowered = raised_by * -kUnit;
    m.exponent = sum_of<P>(
        m.exponent, {lowered * Constants<double>::kLn2High,
                     mul_sub(lowered, Constants<double>::kLn2Low, g * kUnit * error / product)});
    return min(value_of(m), 1);
  }

  template <class P>
  static HWY_NOINLINE Density<P> by_debye(const P& nu, const Unbounded<P>& z) {
    const auto sides = Triangle<P>::of(nu, z, 1);
    const Extended<P> g = sides.less(sides.v);
    const Extended<P> half = {g.high * 0.5, g.low * 0.5};
    const P shape = nu * kUnit;
    const auto at = Stirling<P>::of(shape);
    const auto [high, low] =
        sum_of(log_power_term<P>(shape, at.c, at.inverse, {sum_of<P>({shape, 0}, half), 0}),
               negated(half));
    return {{high, neg_mul_add(at.remainder(), kUnit, low)},
            shape * at.shift_factor() * sqrt(at.inverse / (shape + g.high)) * sides.series(-1)};
  }
};

template <class T>
using Matern = MaternInDouble;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
