// The sum for erf: the cosine sum for e^(-x²), integrated term by term. With E = e^(-2bd) and the
// sine s and cosine c of t_k d, the part from b to b + d is
//
//   e^(-b²) Σ W_k (b (1 - E) + 2 E s (b s + t_k c)) / (b² + t_k²).
//
// On the fixed grid, the parts before x's interval come from a table. The other form cuts [0, |x|]
// into j equal parts and adds them all up.

#if defined(EXPSUM_KERNELS_SUMS_ERF_SUM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_ERF_SUM_INL_H
#undef EXPSUM_KERNELS_SUMS_ERF_SUM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_ERF_SUM_INL_H
#endif

#include "../core/exp-inl.h"
#include "oscillation-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct ErfSum {
  using Plan = ErfPlan;

  const Plan& plan;

  static constexpr Range<double> ordinary() { return {kTiny<double>, kLargest<double>}; }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    const P a = size<kInput>(x);
    const P y = plan.equal_parts ? in_equal_parts(a) : on_grid(a);
    if constexpr (kInput == Input::kOrdinary) {
      return times_sign(y, x);
    } else {
      const P limited = times_sign(select(is_finite(x), y, 1), x);
      return with_linear_start(limited, x, Constants<double>::kErfSlopeExcess);
    }
  }

  template <class P>
  EXPSUM_INLINE P index(P x) const {
    const P a = size<Input::kAny>(x);
    return plan.equal_parts ? parts(a) - 1 : uniform_index(plan.grid, a);
  }

 private:
  // Adds up the terms of one part as a single fraction, since a division costs as much as a term.
  template <class P>
  struct Part {
    P b;
    P smooth;  // b (1 - E)
    P decay;   // 2 E
    P numerator = 0;
    P denominator = 1;

    static EXPSUM_INLINE Part from(P b, P d) {
      const auto e = Exponential<P>::of(b * d * -2);
      const P power = e.eighths.power();
      return {b, b * neg_mul_add(power, e.excess, P(1) - power),
              mul_add(power, e.excess, power) * 2};
    }

    EXPSUM_INLINE void add(const CosineTerm& term, P sine, P cosine) {
      const P above = mul_add(decay * sine, mul_add(b, sine, cosine * term.node), smooth);
      const P below = mul_add(b, b, term.node_squared);
      numerator = mul_add(above, denominator * term.weight, numerator * below);
      denominator = denominator * below;
    }

    EXPSUM_INLINE P sum() const { return numerator / denominator; }
  };

  template <Input kInput, class P>
  EXPSUM_INLINE P size(P x) const {
    return min(magnitude<kInput>(x, kLargest<double>), plan.limit);
  }

  template <class P>
  EXPSUM_INLINE P parts(P a) const {
    return -uniform_index(plan.grid, -a);
  }

  template <class P>
  EXPSUM_INLINE P on_grid(P a) const {
    const P j = uniform_index(plan.grid, a);
    const RowsInMemory<P, 2> row(plan.rows, bits(j + kRounder<double>));
    const P d = uniform_offset(plan.grid, a, j);
    auto part = Part<P>::from(mul_add(j, plan.grid.step.high, j * plan.grid.step.low), d);
    for (const CosineTerm& term : plan.terms) {
      const auto angle = HalfAngle<P>::of_product(d, term.half_turns);
      part.add(term, angle.sine(), angle.cosine());
    }
    return mul_add(row.template column<1>(), part.sum(), row.template column<0>());
  }

  template <class P>
  EXPSUM_INLINE P in_equal_parts(P a) const {
    const P count = parts(a);
    const P d = a / count;
    // All parts have one length, and so the same angles.
    double sines[kMostTerms / 2][P::kLanes];
    double cosines[kMostTerms / 2][P::kLanes];
    for (std::size_t k = 0; k < plan.terms.size(); ++k) {
      const auto angle = HalfAngle<P>::of_product(d, plan.terms[k].half_turns);
      angle.sine().store(sines[k]);
      angle.cosine().store(cosines[k]);
    }

    Extended<P> total{0, 0};
    for (int i = 0;; ++i) {
      const auto open = (count > i) & (d * i < Plan::kReach);
      if (!any(open)) {
        return total.high + total.low;
      }
      const P b = only_if(open, d * i);
      auto part = Part<P>::from(b, d);
      for (std::size_t k = 0; k < plan.terms.size(); ++k) {
        part.add(plan.terms[k], P::load(sines[k]), P::load(cosines[k]));
      }
      const P increment = only_if(open, Exponential<P>::of_product(-b, b).value() * part.sum());
      const auto [high, low] = ordered_sum(total.high, increment);
      total = {high, total.low + low};
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
