// One sweep of a convolution over a stretch of points. For each term, from one point to the next,
//
//   T += T (e^(λ gap) - 1) + weight c.
//
// A rounded factor e^(λ gap) would drift on a regular grid, as its error would recur at each point.
// The error of e^(λ gap) - 1 shrinks with the gap, so it adds up to a few roundings over the
// distance in which a term decays. T is held as high + low: the steps are added to low, which every
// few points is folded into high. So their rounding errors do not grow with the number of points
// either.
//
// The lanes are terms, not points. So every target does the same operations, whatever its width.

#if defined(EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H
#undef EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H
#else
#define EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H
#endif

#include "../core/hyperbolic-inl.h"
#include "convolution_plans.h"
#include "oscillation-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <std::size_t kTerms>
using TermPack =
    PackOf<hn::CappedTag<double, kTerms>, kTerms / hn::MaxLanes(hn::CappedTag<double, kTerms>())>;

template <class P>
struct Complex {
  P real;
  P imaginary;

  static EXPSUM_INLINE Complex load(const ComplexLanes& from) {
    return {P::load(from.real.data()), P::load(from.imaginary.data())};
  }

  // A part that is this small would go on to be subnormal, and slow.
  EXPSUM_INLINE void store_unless_tiny(ComplexLanes& to) const {
    constexpr double kNegligible = 0x1p-600;
    unless(is_below(real, kNegligible), real).store(to.real.data());
    unless(is_below(imaginary, kNegligible), imaginary).store(to.imaginary.data());
  }

  // *this b + c
  EXPSUM_INLINE Complex times_plus(Complex b, Complex c) const {
    return {mul_add(real, b.real, neg_mul_add(imaginary, b.imaginary, c.real)),
            mul_add(real, b.imaginary, mul_add(imaginary, b.real, c.imaginary))};
  }
};

template <class P>
EXPSUM_INLINE P half_gaps(const Stretch& stretch, std::size_t i) {
  return abs(P::load(&stretch.halves[i + 1]) - P::load(&stretch.halves[i]));
}

// `change(i)` is e^(λ gap) - 1 for the gap before point i.
template <class P, std::size_t kFolding, bool kOscillates, bool kAdds, class Change>
EXPSUM_INLINE void recur(const Change& change, Recurrence& state, Stretch& stretch) {
  const auto c = Complex<P>::load(state.amplitude);
  auto high = Complex<P>::load(state.high);
  auto low = Complex<P>::load(state.low);
  auto whole = high;
  for (std::size_t first = 0; first < kStretchPoints; first += kFolding) {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < kFolding; ++k) {
      const std::size_t i = first + k;
      const P weight = stretch.weights[i];
      const Complex<P> factor = change(i);
      const P gained = mul_add(weight, c.real, low.real);
      if constexpr (kOscillates) {
        low = whole.times_plus(factor, {gained, mul_add(weight, c.imaginary, low.imaginary)});
        whole.imaginary = high.imaginary + low.imaginary;
      } else {
        low.real = mul_add(whole.real, factor.real, gained);
      }
      whole.real = high.real + low.real;
      double* terms = stretch.terms[i].data();
      (kAdds ? P::load(terms) + whole.real : whole.real).store(terms);
    }
    low.real = (high.real - whole.real) + low.real;
    if constexpr (kOscillates) {
      low.imaginary = (high.imaginary - whole.imaginary) + low.imaginary;
    }
    high = whole;
  }
  high.store_unless_tiny(state.high);
  low.store_unless_tiny(state.low);
}

// For any terms.
template <bool kOscillates>
struct GeneralChange {
  using P = TermPack<kGroupTerms>;

  const Rates& rates;
  const Stretch& stretch;

  EXPSUM_INLINE Complex<P> operator()(std::size_t i) const {
    const P gap = abs(P(stretch.halves[i + 1] - stretch.halves[i]));
    const P half = min(gap, P::load(rates.exponent_reach.data())) * P::load(rates.exponent.data());
    const P decay = SplitExponential<P, 0>::of(noticeable(half + half)).less_one();
    if constexpr (kOscillates) {
      const auto angle = HalfAngle<P>::of_product(min(gap, P::load(rates.turns_reach.data())),
                                                  P::load(rates.half_turns.data()));
      const P sine = angle.sine();
      const P swing = mul_add(decay, 2, 2) * sine;
      return {neg_mul_add(swing, sine, decay), swing * angle.cosine()};
    } else {
      return {decay, 0};
    }
  }

 private:
  static EXPSUM_INLINE P noticeable(P a) { return unless(is_below(a, kTiny<double>), a); }
};

// Adds the terms of one group to those of the stretch.
inline void sweep_group(const Rates* rates, Recurrence* state, Stretch* stretch) {
  using P = TermPack<kGroupTerms>;
  if (rates->oscillates) {
    recur<P, 1, true, true>(GeneralChange<true>{*rates, *stretch}, *state, *stretch);
  } else {
    recur<P, 1, false, true>(GeneralChange<false>{*rates, *stretch}, *state, *stretch);
  }
}

// The same from a table, for less than half the work. The series' error is that of the Gaussian's
// own Taylor series, since the terms cancel in it as they do in their sum.
template <class P>
class GaussianChange {
 public:
  EXPSUM_INLINE GaussianChange(const GaussianSweep& plan, const Stretch& stretch)
      : steps_(*plan.steps) {
    const double scale = plan.scale;
    using Points = TermPack<kGroupTerms>;
    const double reach = 2 * GaussianSteps::kLast / scale;
    for (std::size_t i = 0; i < kStretchPoints; i += Points::kLanes) {
      const Points gap = min(half_gaps<Points>(stretch, i), reach);
      const Points length =
          min(unless(gap < kTiny<double> / scale, gap) * scale, GaussianSteps::kLast);
      const Points coded = length + kRounder<double>;
      shift_left<std::countr_zero(sizeof(ComplexLanes))>(bits(coded)).store(&offsets_[i]);
      (length - (coded - kRounder<double>)).store(&fractions_[i]);
    }
  }

  EXPSUM_INLINE Complex<P> operator()(std::size_t i) const {
    const P d = fractions_[i];
    const auto* row =
        reinterpret_cast<const char*>(rows_) + static_cast<std::uint32_t>(offsets_[i]);
    const auto whole = Complex<P>::load(*reinterpret_cast<const ComplexLanes*>(row));
    return Complex<P>{mul_add(whole.real, d, d), whole.imaginary * d}.times_plus(series<0>(d),
                                                                                 whole);
  }

 private:
  template <std::size_t kFirst>
  EXPSUM_INLINE Complex<P> series(P d) const {
    const auto first = Complex<P>::load(steps_.series[kFirst]);
    if constexpr (kFirst + 1 == std::tuple_size_v<decltype(steps_.series)>) {
      return first;
    } else {
      const Complex<P> rest = series<kFirst + 1>(d);
      return {mul_add(rest.real, d, first.real), mul_add(rest.imaginary, d, first.imaginary)};
    }
  }

  const GaussianSteps& steps_;
  const ComplexLanes* rows_ = steps_.whole.data();
  std::array<std::int64_t, kStretchPoints> offsets_;
  std::array<double, kStretchPoints> fractions_;
};

// Sets the terms of the stretch.
inline void sweep_gaussian(const GaussianSweep* plan, Recurrence* state, Stretch* stretch) {
  using Half = TermPack<kGroupTerms / 2>;
  using Whole = TermPack<kGroupTerms>;
  if (plan->is_tight) {
    recur<Whole, 1, true, false>(GaussianChange<Whole>(*plan, *stretch), *state, *stretch);
  } else if (plan->lanes <= Half::kLanes) {
    recur<Half, kLongestFolding, true, false>(GaussianChange<Half>(*plan, *stretch), *state,
                                              *stretch);
  } else {
    recur<Whole, kLongestFolding, true, false>(GaussianChange<Whole>(*plan, *stretch), *state,
                                               *stretch);
  }
}

// Adds up the lanes at some points of the stretch, in one order on every target.
inline void add_lanes(const Stretch* stretch, const std::uint8_t* places, std::size_t count,
                      double* sums) {
  using Two = TermPack<2>;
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
