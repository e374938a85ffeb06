// The continued fractions β₀ + α₁/(β₁ + α₂/(β₂ + ...)), which give a tail's slope.
//
// The numerators A and denominators B of the convergents obey one recurrence, and so does E = A - F
// B for any F. After every four steps F becomes the latest convergent, and B is scaled to 1. So E
// stays small, and with it the rounding errors. A lane that has converged gets an E of 0, and keeps
// its F.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_FRACTION_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_FRACTION_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_FRACTION_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_FRACTION_INL_H
#endif

#include "density-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// terms.next(n) gives the Pair of α and β.
template <int kMostSteps = 100, class P, class Terms>
EXPSUM_INLINE P continued_fraction(P first, Terms terms, double tolerance) {
  P value = first;
  P older_b = 0;
  P older_e = 1;
  for (int done = 0; done < kMostSteps; done += 4) {
    const auto one = terms.next(done + 1);
    const auto two = terms.next(done + 2);
    const P b1 = mul_add(one.first, older_b, one.second);
    const P e1 = one.first * older_e;
    const P b2 = mul_add(two.second, b1, two.first);
    const P e2 = two.second * e1;
    const auto three = terms.next(done + 3);
    const P b3 = mul_add(three.second, b2, three.first * b1);
    const P e3 = mul_add(three.second, e2, three.first * e1);
    const auto four = terms.next(done + 4);
    const P inverse = P(1) / mul_add(four.second, b3, four.first * b2);
    const P change = mul_add(four.second, e3, four.first * e2) * inverse;
    value = value + change;
    const P rest = neg_mul_add(change, b3, e3);
    const auto goes_on = abs(rest) > abs(value * b3) * tolerance;
    if (!any(goes_on)) {
      break;
    }
    older_b = b3 * inverse;
    older_e = where(goes_on, rest * inverse, 0);
  }
  return value;
}

// From here on a fraction is its first term, and the others could overflow.
inline constexpr double kSteep = 0x1p100;

// Legendre's: α = n (a - n) and β = x - a + 1 + 2n.
template <class P>
struct GammaTerms {
  P a;
  P first;

  EXPSUM_INLINE Pair<P> next(double n) const { return {(a - n) * n, first + 2 * n}; }
};

// The upper tail, for x >= a + 1 or x >= 3/2 > a. If a is large, x is beyond 3a/2.
template <class P>
EXPSUM_INLINE LawTail<P> gamma_fraction(P a, P x, const Density<P>& term, double tolerance) {
  const P gap = x - a;
  const P kept = min(gap, kSteep);
  const P first = kept + 1;
  const P value = continued_fraction(first, GammaTerms<P>{min(a, 4 * kSteep), first}, tolerance);
  return LawTail<P>::of_density(term.exponent, a * kUnit * term.factor,
                                mul_add(value, kUnit, (gap - kept) * kUnit), everywhere<P>(true));
}

// That of DiDonato and Morris, in which nothing cancels once λ = a - (a + b) x is known:
//
//   α = w g(n - 1) (a + b + n - 1) x,   w = n (b - n) x / (a + 2n - 1),
//   β = n + w + g(n) (λ + 1 + n (2 - x)),   g(n) = (a + n) / (a + 2n + 1).
template <class P>
struct BetaTerms {
  P a;
  P b;
  P x;
  P lambda_plus_one;
  P sum_x;
  P two_less_x;
  P inverse;
  P g;

  static EXPSUM_INLINE BetaTerms of(P a, P b, P x, P lambda) {
    const P inverse = P(1) / (a + 1);
    return {a, b, x, lambda + 1, mul_add(a, x, b * x), P(2) - x, inverse, a * inverse};
  }

  EXPSUM_INLINE Pair<P> next(double n) {
    const P top = (b - n) * (x * n);
    const P alpha = (top * g) * (mul_add(x, n - 1, sum_x) * inverse);
    const P rest = mul_add(top, inverse, n);
    inverse = P(1) / (a + (2 * n + 1));
    g = (a + n) * inverse;
    return {alpha, mul_add(g, mul_add(two_less_x, n, lambda_plus_one), rest)};
  }
};

// The slope of the lower tail, in units, for λ > -1.
template <class P>
EXPSUM_INLINE P beta_fraction(P a, P b, P x, P lambda, double tolerance) {
  const P kept = min(lambda, kSteep);
  const auto counts = (lambda < kSteep) & (mul_add(b, x, x) > 0x1p-70);
  const auto terms = BetaTerms<P>::of(a, b, only_if(counts, x), kept);
  const P value = continued_fraction(terms.g * terms.lambda_plus_one, terms, tolerance);
  return mul_add(value, kUnit, (lambda - kept) * kUnit * terms.g);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
