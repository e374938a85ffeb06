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

#include "../core/complex-inl.h"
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
EXPSUM_INLINE Complex<P> load_lanes(const ComplexLanes& from, std::size_t lane) {
  return {P::load(&from.real[lane]), P::load(&from.imaginary[lane])};
}

template <class P>
EXPSUM_INLINE void store_unless_below(double size, Complex<P> z, ComplexLanes& to,
                                      std::size_t lane) {
  unless(is_below(z.re, size), z.re).store(&to.real[lane]);
  unless(is_below(z.im, size), z.im).store(&to.imaginary[lane]);
}

// The T of some terms.
template <class P>
struct RunningSum {
  Complex<P> high;
  Complex<P> low;
  Complex<P> whole;  // high + low, rounded.

  // `change` is e^(λ gap) - 1.
  EXPSUM_INLINE void step(Complex<P> change, P weight, Complex<P> c) {
    low = times_plus(whole, change, {mul_add(weight, c.re, low.re), mul_add(weight, c.im, low.im)});
    whole = {high.re + low.re, high.im + low.im};
  }

  // The same for real terms, with a change in two parts.
  EXPSUM_INLINE void step(P change, P change_low, P weight, P c) {
    const P gained = mul_add(whole.re, change_low, mul_add(weight, c, low.re));
    low.re = mul_add(whole.re, change, gained);
    whole.re = high.re + low.re;
  }

  template <bool kOscillates>
  EXPSUM_INLINE void fold() {
    low.re = (high.re - whole.re) + low.re;
    if constexpr (kOscillates) {
      low.im = (high.im - whole.im) + low.im;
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
    const auto c = load_lanes<P>(state.amplitude, lane);
    const auto start = load_lanes<P>(state.high, lane);
    RunningSum<P> sum = {start, load_lanes<P>(state.low, lane), start};
    for (std::size_t first = 0; first < kStretchPoints; first += kFolding) {
#pragma GCC unroll 4
      for (std::size_t k = 0; k < kFolding; ++k) {
        const std::size_t i = first + k;
        terms.step(sum, i, lane, P(stretch.weights[i]), c);
        double* results = &stretch.terms[i][lane];
        (Terms::kAdds ? P::load(results) + sum.whole.re : sum.whole.re).store(results);
      }
      sum.template fold<Terms::kOscillates>();
    }
    store_unless_below(Terms::kNegligible, sum.high, state.high, lane);
    store_unless_below(Terms::kNegligible, sum.low, state.low, lane);
  }
}

// The sum of kGroupTerms lanes, in one order on every target.
EXPSUM_INLINE double sum_of_lanes(const double* t) {
  using Two = DoublePack<2>;
  double pair[2];
  ((Two::load(t) + Two::load(t + 4)) + (Two::load(t + 2) + Two::load(t + 6))).store(pair);
  return pair[0] + pair[1];
}

// Adds up the lanes at some points of the stretch.
inline void add_lanes(const Stretch* stretch, const std::uint8_t* places, std::size_t count,
                      double* sums) {
  for (std::size_t j = 0; j < count; ++j) {
    sums[j] += sum_of_lanes(stretch->terms[places[j] ^ stretch->turn].data());
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
