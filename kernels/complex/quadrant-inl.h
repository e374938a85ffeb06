// The Faddeeva function in the first quadrant, from which all its relatives follow:
//
//   w(z) = i/π ∫ e^(-t²) / (z - t) dt.
//
// Up to kSeriesStart in x and y, that integral is taken with nodes t that are h apart (Al Azah and
// Chandler-Wilde, 2021). h is 1/2, or about 0.7 for a result in float, which halves the number of
// nodes. Of the two grids, k h and (k + 1/2) h, x gets the one that stays h/4 away:
//
//   w(z) = 2h Σ e^(-t²) (y (|z|² + t²) + i x (|z|² - t²)) / (π |z² - t²|²) + 2 e^(-z²) p / (1 + p).
//
// The last term is the residue of the pole at z, with p = e^(πi (2z/h - n)) for the n nearest to
// 2x/h. The real parts of the sum are all positive, and that of the residue becomes e^(-x²) on the
// real axis. So the real part keeps its relative accuracy. Further out, a series in 1/z² replaces
// the sum.

#if defined(EXPSUM_KERNELS_COMPLEX_QUADRANT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_QUADRANT_INL_H
#undef EXPSUM_KERNELS_COMPLEX_QUADRANT_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_QUADRANT_INL_H
#endif

#include <type_traits>

#include "../core/complex-inl.h"
#include "../core/exp-inl.h"
#include "../core/half_angle-inl.h"
#include "../core/nearest-inl.h"
#include "../tables/faddeeva.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

using FaddeevaConstants = FaddeevaTable<double>;

// The table for results of type T. That for float is good to 2e-8.
template <class T>
using FaddeevaRule =
    std::conditional_t<kIsDouble<T>, FaddeevaConstants, ShortFaddeevaTable<double>>;

inline constexpr double kSeriesStart = 16;
inline constexpr double kGaussianEnd = 28;  // From here on, e^(-x²) is 0.

// The power of two that brings a finite a >= 0 to [1, 2), as far as 2^±1000 can.
template <class P>
EXPSUM_INLINE P normalizing_scale(P a) {
  const P limited = max(min(a, 0x1p1000), 0x1p-1000);
  return from_bits(Bits<P>(2 * bits_of(1.0)) - (bits(limited) & kInfinityBits<double>));
}

// cos(π r) + i sin(π r), for |r| <= 1/2. The cosine is only absolutely accurate.
template <class Rule, class P>
EXPSUM_INLINE Complex<P> half_turn_by(P r) {
  const HalfAngle<P, Rule> angle = {r, floored_square(r)};
  return {angle.cosine(), angle.sine()};
}

// The fractions are put over one denominator as they come, the largest last. `on_steps` chooses
// the grid k h.
template <class Rule, class P>
EXPSUM_INLINE Complex<P> quadrature_sum(Complex<P> z, typename P::Truth on_steps) {
  const P x = max(z.re, kTiny<double>);
  const P y = max(z.im, kTiny<double>);
  const P real = mul_sub(x, x, y * y);
  const P imaginary = (x + x) * y;
  const P height = imaginary * imaginary;
  P plain = 0;     // Σ weight / |z² - t²|²
  P weighted = 0;  // The same, times Re(z² - t²).
  P below = 1;
#pragma GCC unroll 1  // Unrolled, it spills.
  for (const auto& node : Rule::kNodes) {
    const P gap = real - minus_if(on_steps, P(node[0]), P(node[1]));
    const P distance = mul_add(gap, gap, height);
    const P term = minus_if(on_steps, P(node[2]), P(node[3])) * below;
    plain = mul_add(plain, distance, term);
    weighted = mul_add(weighted, distance, term * gap);
    below = below * distance;
  }
  const P inverse = P(1) / below;
  return {mul_sub((x + x) * x, plain, weighted) * inverse * z.im,
          mul_add((y + y) * y, plain, weighted) * inverse * z.re};
}

template <class Rule, class P>
EXPSUM_INLINE Complex<P> asymptotic_series(Complex<P> z) {
  const P scale = normalizing_scale(max(z.re, z.im));
  const P x = z.re * scale;
  const P y = z.im * scale;
  const P norm = mul_add(x, x, y * y);
  const Complex<P> inverse = {x / norm * scale, -y / norm * scale};
  return times(Complex<P>{-inverse.im, inverse.re}, polynomial(squared(inverse), Rule::kSeries));
}

// |p|
template <class Rule, class P>
EXPSUM_INLINE P residue_size(P y) {
  return Exponential<P>::of_base_2(y * Rule::kPoleRate).value();
}

// `rest` is 2x/h - n. The exponent is formed from x + x_low.
template <class Rule, class P>
EXPSUM_INLINE Complex<P> pole_residue(Complex<P> z, P x_low, P rest) {
  const auto [x, y] = z;
  const P size = residue_size<Rule>(y);
  const Complex<P> turn = half_turn_by<Rule>(rest);
  const P ratio = size / mul_add(size, mul_add(turn.re, 2, size), 1);  // |p| / |1 + p|²

  const P lift = neg_mul_add(x + x, x_low, floored_square(y));
  const P bell = Exponential<P>::of_product_plus(-x, x, lift, neg_mul_add(x, x, lift))
                     .scaled(kHeadroom<double>);
  const auto phase = Nearest<P>::to(x * y * -FaddeevaConstants::kTwoOverPi);
  const P factor = select(phase.is_odd(), -bell, bell) * ratio;
  const auto [re, im] = times(half_turn_by<Rule>(phase.rest), Complex<P>{turn.re + size, turn.im});
  constexpr double kDown = power_of_two<double>(1 - kHeadroom<double>);
  return {factor * re * kDown, factor * im * kDown};
}

// The n of p, and 2x/h - n.
template <class Rule, class P>
EXPSUM_INLINE Nearest<P> grid_of(P x) {
  return Nearest<P>::to(min(x, kGaussianEnd) * Rule::kGridRate);
}

// w, less the residue, for finite x, y >= +0.
template <class Rule, class P>
HWY_NOINLINE Complex<P> without_residue(const P x, const P y) {
  const auto is_far = max(x, y) > kSeriesStart;
  Complex<P> w = {0, 0};
  if (any(!is_far)) {
    w = quadrature_sum<Rule>(Complex<P>{min(x, kSeriesStart), min(y, kSeriesStart)},
                             grid_of<Rule>(x).is_odd());
  }
  if (any(is_far)) {
    w = select(is_far, asymptotic_series<Rule>(Complex<P>{select(is_far, x, kSeriesStart), y}), w);
  }
  return w;
}

// For finite x, y >= +0. x_low is what rounding has taken from x.
template <class Rule, class P>
HWY_NOINLINE Complex<P> in_quadrant(const P x, const P y, const P x_low) {
  Complex<P> w = without_residue<Rule>(x, y);
  const P limited = min(x, kGaussianEnd);
  // The residue counts unless e^(-x²) is far below the sum's real part, which is about y / 2x².
  const P reach = neg_mul_add(exponent_field(bits(y) - bits_of(1.0)), 0.7, Rule::kReach);
  const auto counts = (y < Rule::kPoleHeight) & (floored_square(limited) < reach);
  if (any(counts)) {
    const auto [re, im] = pole_residue<Rule>(Complex<P>{only_if(counts, x), only_if(counts, y)},
                                             only_if(counts, x_low), grid_of<Rule>(x).rest);
    w = select(counts, {w.re + re, w.im + im}, w);
  }
  return {w.re, unless(is_zero(x), w.im)};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
