// What the sums for 1/(a + x) and log share: geometric intervals, and sums of decaying terms.
//
// A rough logarithm gives an index that is right or one too high. One exponential gives the
// reciprocal of that interval's left edge, and with it v = s / edge - 1. A negative v shows that
// the index was too high, so edges are as sharp as the exponential is accurate: about one ULP.

#if defined(EXPSUM_KERNELS_SUMS_GEOMETRIC_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_GEOMETRIC_INL_H
#undef EXPSUM_KERNELS_SUMS_GEOMETRIC_INL_H
#else
#define EXPSUM_KERNELS_SUMS_GEOMETRIC_INL_H
#endif

#include "../core/exp-inl.h"
#include "../tables/sums.h"
#include "plans.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// A positive number, held as value 2^-shift with a normal value.high.
template <class P>
struct Shifted {
  Extended<P> value;
  P shift;
};

template <Input kInput, class P>
EXPSUM_INLINE P rough_log2(const Shifted<P>& s) {
  const Bits<P> position = bits(s.value.high) - bits_of(1.0);
  const P mantissa = from_bits((position & (kExponentUnit<double> - 1)) | bits_of(1.0));
  const P exponent = exponent_field(position);
  return (kInput == Input::kOrdinary ? exponent : exponent - s.shift) +
         polynomial(mantissa, SumTable<double>::kRoughLog2);
}

template <class P>
struct Position {
  P index;
  P offset;        // v
  P inverse_edge;  // Times 2^-shift.

  // In the interval that holds s e^-power, or the next one. log2 is the rough logarithm of that.
  template <Input kInput, bool kHasLow>
  static EXPSUM_INLINE Position near(const GeometricGrid& grid, const Shifted<P>& s, P log2,
                                     Like<P> origin_high) {
    const P j = (mul_add(log2, grid.slope, grid.intercept) + kRounder<double>)-kRounder<double>;
    const auto inverse = Exponential<P>::of_sum(mul_sub(j, -grid.step.high, origin_high),
                                                mul_sub(j, -grid.step.low, grid.origin.low));
    const P power =
        (kInput == Input::kOrdinary ? inverse.eighths : inverse.eighths.plus(-s.shift)).power();
    const P inverse_edge = mul_add(power, inverse.excess, power);
    const P v =
        mul_add(s.value.high * power, inverse.excess, cancelling_mul_add(s.value.high, power, -1));
    return {j, kHasLow ? mul_add(s.value.low, inverse_edge, v) : v, inverse_edge};
  }

  // The margin, under half an ULP, gives an edge that is a double to the interval on its right.
  EXPSUM_INLINE auto is_too_high() const { return offset < -0x1p-54; }

  template <class M>
  EXPSUM_INLINE Position stepped_back(M where, const GeometricGrid& grid) const {
    const P ratio = select(where, P(grid.ratio), 1);
    return {index - only_if(where, P(1)), mul_add(offset, ratio, only_if(where, P(grid.width))),
            inverse_edge * ratio};
  }
};

// Adds the terms to `sum`: weight 2^(rate v), or weight (2^(rate v) - 1) if kLessOne.
template <std::size_t kDegree, bool kLessOne, bool kClamp, class P>
EXPSUM_INLINE P add_terms(P sum, const std::vector<DecayTerm>& terms, P offset) {
  for (const DecayTerm& term : terms) {
    const P v = kClamp ? min(max(offset, 0), term.reach) : offset;
    const auto eighths = Eighths<P>::nearest(v, term.rate);
    const P power = eighths.power();
    const P fraction = horner<0, kDegree>(mul_sub(v, term.rate, eighths.k), term.coefficients);
    if constexpr (kLessOne) {
      sum = mul_add(power - 1, term.weight, mul_add(power, fraction, sum));
    } else {
      sum = mul_add(power, fraction, sum);
    }
  }
  return sum;
}

template <bool kLessOne, class P>
EXPSUM_INLINE P sum_terms(const DecaySum& terms, P offset) {
  P sum = add_terms<7, kLessOne, true>(P(0), terms.clamped, offset);
  sum = add_terms<3, kLessOne, false>(sum, terms.cubic, offset);
  sum = add_terms<5, kLessOne, false>(sum, terms.quintic, offset);
  return add_terms<7, kLessOne, false>(sum, terms.septic, offset);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
