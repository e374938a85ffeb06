// One sweep of a convolution over a stretch of points. For each term, from one point to the next,
//
//   T += T (e^(λ gap) - 1) + weight c.
//
// A rounded factor e^(λ gap) would drift on a regular grid, as its error would recur at each point.
// The error of e^(λ gap) - 1 shrinks with the gap, so it adds up to a few roundings over the
// distance in which a term decays. T is held as high + low: the steps are added to low, and every
// few points low is *folded*: moved into high, but for the rounding error. So the errors of the
// steps do not grow with the number of points either.
//
// The lanes are terms, not points. So every target does the same operations, whatever its width.

#if defined(EXPSUM_KERNELS_SUMS_RECURRENCE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_RECURRENCE_INL_H
#undef EXPSUM_KERNELS_SUMS_RECURRENCE_INL_H
#else
#define EXPSUM_KERNELS_SUMS_RECURRENCE_INL_H
#endif

#include "../simd/input-inl.h"
#include "convolution_plans.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <std::size_t kLanes>
using DoublePack =
    PackOf<hn::CappedTag<double, kLanes>, kLanes / hn::MaxLanes(hn::CappedTag<double, kLanes>())>;

// For kTerms terms. Registers of one lane take two terms at a time, since more would not fit them.
template <std::size_t kTerms>
using TermPack = DoublePack<DoublePack<kTerms>::kRegisterLanes == 1 ? 2 : kTerms>;

template <class P>
struct Complex {
  P real;
  P imaginary;

  static EXPSUM_INLINE Complex load(const ComplexLanes& from, std::size_t lane) {
    return {P::load(&from.real[lane]), P::load(&from.imaginary[lane])};
  }

  EXPSUM_INLINE void store_unless_below(double size, ComplexLanes& to, std::size_t lane) const {
    unless(is_below(real, size), real).store(&to.real[lane]);
    unless(is_below(imaginary, size), imaginary).store(&to.imaginary[lane]);
  }

  // *this b + c
  EXPSUM_INLINE Complex times_plus(Complex b, Complex c) const {
    return {mul_add(real, b.real, neg_mul_add(imaginary, b.imaginary, c.real)),
            mul_add(real, b.imaginary, mul_add(imaginary, b.real, c.imaginary))};
  }
};

// The T of some terms.
template <class P>
struct RunningSum {
  Complex<P> high;
  Complex<P> low;
  Complex<P> whole;  // high + low, rounded.

  // `change` is e^(λ gap) - 1.
  EXPSUM_INLINE void step(Complex<P> change, P weight, Complex<P> c) {
    low = whole.times_plus(
        change, {mul_add(weight, c.real, low.real), mul_add(weight, c.imaginary, low.imaginary)});
    whole = {high.real + low.real, high.imaginary + low.imaginary};
  }

  // The same for real terms, with a change in two parts.
  EXPSUM_INLINE void step(P change, P change_low, P weight, P c) {
    const P gained = mul_add(whole.real, change_low, mul_add(weight, c, low.real));
    low.real = mul_add(whole.real, change, gained);
    whole.real = high.real + low.real;
  }

  template <bool kOscillates>
  EXPSUM_INLINE void fold() {
    low.real = (high.real - whole.real) + low.real;
    if constexpr (kOscillates) {
      low.imaginary = (high.imaginary - whole.imaginary) + low.imaginary;
    }
    high = whole;
  }
};

// Runs the first kTerms terms along the stretch, and folds once in kFolding points. Terms has
//
//   step(sum, i, lane, weight, c)   takes the terms from `lane` on to point i
//   kOscillates                     whether they have imaginary parts
//   kAdds                           whether they are added to those of the stretch, or replace them
//   kNegligible                     a T that is this small would go on to be subnormal, and slow
template <std::size_t kTerms, std::size_t kFolding, class Terms>
EXPSUM_INLINE void recur(const Terms& terms, Recurrence& state, Stretch& stretch) {
  using P = TermPack<kTerms>;
#pragma GCC unroll 1
  for (std::size_t lane = 0; lane < kTerms; lane += P::kLanes) {
    const auto c = Complex<P>::load(state.amplitude, lane);
    const auto start = Complex<P>::load(state.high, lane);
    RunningSum<P> sum = {start, Complex<P>::load(state.low, lane), start};
    for (std::size_t first = 0; first < kStretchPoints; first += kFolding) {
#pragma GCC unroll 4
      for (std::size_t k = 0; k < kFolding; ++k) {
        const std::size_t i = first + k;
        terms.step(sum, i, lane, P(stretch.weights[i]), c);
        double* results = &stretch.terms[i][lane];
        (Terms::kAdds ? P::load(results) + sum.whole.real : sum.whole.real).store(results);
      }
      sum.template fold<Terms::kOscillates>();
    }
    sum.high.store_unless_below(Terms::kNegligible, state.high, lane);
    sum.low.store_unless_below(Terms::kNegligible, state.low, lane);
  }
}

// Adds up the lanes at some points of the stretch, in one order on every target.
inline void add_lanes(const Stretch* stretch, const std::uint8_t* places, std::size_t count,
                      double* sums) {
  using Two = DoublePack<2>;
  for (std::size_t j = 0; j < count; ++j) {
    const double* t = stretch->terms[places[j] ^ stretch->turn].data();
    double pair[2];
    ((Two::load(t) + Two::load(t + 4)) + (Two::load(t + 2) + Two::load(t + 6))).store(pair);
    sums[j] += pair[0] + pair[1];
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
