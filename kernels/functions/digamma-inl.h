// digamma(x) = ψ(x) = Γ'(x) / Γ(x). With a = |x| and t = 1/a:
//
//   a < 1         ψ(1 + a) - t
//   a <= kReach   (a - root) times a table
//   beyond        log a - t/2 + a series in t²
//   x < 0         ψ(1 + a) + π cot(π a)
//
// The two terms of the last can cancel, so they keep their rounding errors. Beside the root at
// -0.504 a double takes a polynomial instead, and beside any root a float is computed in double.

#if defined(EXPSUM_KERNELS_FUNCTIONS_DIGAMMA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_DIGAMMA_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_DIGAMMA_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_DIGAMMA_INL_H
#endif

#include "../core/gamma_table-inl.h"
#include "../core/half_turn-inl.h"
#include "../core/in_double-inl.h"
#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Digamma {
  using Table = DigammaTable<T>;

  static constexpr Range<T> ordinary() { return {kTiny<T>, kLarge<T>, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const P size = kInput == Input::kOrdinary ? x : magnitude<kInput>(x, kLargest<T>);
    const P a = kInput == Input::kOrdinary ? x : min(size, kLarge<T>);
    const auto at = GammaPlace<Table, P>::of(a);
    const Extended<P> near = at.times(ordered_sum(at.u - Table::kRootHigh, -Table::kRootLow));
    const Extended<P> t = reciprocal(a);
    const Extended<P> log = logarithm<kInput>(size);
    const P far_low = log.low + series(only_if(at.is_large, t.high));

    const P head = select(at.is_large, log.high, -only_if(at.is_small, t.high));
    const P y =
        head + select(at.is_large, far_low, near.high + minus_if(at.is_small, near.low, t.low));
    if constexpr (kInput == Input::kOrdinary) {
      return y;
    } else {
      const Extended<P> at_next = {
          select(at.is_large, log.high, near.high),
          select(at.is_large, far_low, near.low) + unless(at.is_small, t.high)};
      return with_the_rest(y, x, at_next, HalfTurns<P>::template of<kInput>(size).r);
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE Extended<P> reciprocal(P a) {
    const P t = P(1) / a;
    return {t, t * cancelling_neg_mul_add<true>(t, a, 1)};
  }

  template <class P>
  static EXPSUM_INLINE P series(P t) {
    return t * mul_add(t, polynomial(t * t, Table::kSeries), -0.5);
  }

  // a + π cot(π r), rounded.
  template <class P>
  static EXPSUM_INLINE P plus_cotangent(Extended<P> a, P r) {
    const Extended<P> t = reciprocal(r);
    const auto [head, head_low] = ordered_sum(t.high, r * -4);
    const P tail = mul_add(r, polynomial(r * r, Table::kCotangent), head_low + t.low);
    const auto [high, low] = exact_sum(a.high, head);
    return high + (a.low + (tail + low));
  }

  // For a `gap` of x - kNegativeRootHigh.
  template <class P>
  static EXPSUM_INLINE P beside_root(P gap) {
    const auto [d, d_low] = ordered_sum(gap, -Table::kNegativeRootLow);
    const auto [high, low] = extended_product(d, Table::kSlopeHigh, Table::kSlopeLow);
    return high + mul_add(d * d, polynomial(d, Table::kBesideRoot),
                          mul_add(d_low, Table::kSlopeHigh, low));
  }

  // y, but without its cancellation. x is negative and no pole where `reflected`.
  template <class P, class M>
  static EXPSUM_INLINE P sharpened(P y, P x, M reflected) {
    if constexpr (kIsDouble<T>) {
      const P gap = only_if(reflected, x) - Table::kNegativeRootHigh;
      const auto is_near = is_below(gap, Table::kRootReach);
      return any(is_near) ? select(is_near, beside_root(only_if(is_near, gap)), y) : y;
    } else {
      return redone_in_double<Digamma<double>>(y, x, reflected & is_below(y, 1));
    }
  }

  // y = ψ(|x|), but the right result for a negative, tiny or infinite x.
  template <class P>
  static EXPSUM_INLINE P with_the_rest(P y, P x, Extended<P> at_next, P r) {
    if (any(is_negative(x))) {
      y = select(is_negative(x), plus_cotangent(at_next, select(is_zero(r), P(0.5), r)), y);
      y = sharpened(y, x, is_negative(x) & is_finite(x) & !is_zero(r));
    }
    const auto tiny = is_below(x, kTiny<T>) & !is_zero(x);
    if (any(tiny)) {
      const P inverse =
          P(1) / scale_up(select(tiny, abs(x), kTiny<T>)) * power_of_two<T>(kHeadroom<T>);
      y = select(tiny, with_sign(inverse, -x), y);
    }
    return with_domain_errors(select(is_finite(x), y, x), x, is_zero(x),
                              with_sign(infinity<P>(), -x), is_negative(x) & is_zero(r));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
