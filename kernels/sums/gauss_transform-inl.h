// The recurrence of recurrence-inl.h for the terms of a Gaussian, with e^(λ gap) - 1 from a table.
//
// The table holds whole steps, and a series gives the fraction of a step. The series' error is that
// of the Gaussian's own Taylor series, since the terms cancel in it as they do in their sum.

#if defined(EXPSUM_KERNELS_SUMS_GAUSS_TRANSFORM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_GAUSS_TRANSFORM_INL_H
#undef EXPSUM_KERNELS_SUMS_GAUSS_TRANSFORM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_GAUSS_TRANSFORM_INL_H
#endif

#include "recurrence-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

class TabulatedTerms {
 public:
  static constexpr bool kOscillates = true;
  static constexpr bool kAdds = false;
  static constexpr double kNegligible = 0x1p-600;

  EXPSUM_INLINE TabulatedTerms(const GaussianSweep& plan, const Stretch& stretch)
      : steps_(*plan.steps) {
    const double scale = plan.scale;
    using Points = TermPack<kGroupTerms>;
    const double reach = 2 * GaussianSteps::kLast / scale;
    for (std::size_t i = 0; i < kStretchPoints; i += Points::kLanes) {
      const Points gap = min(Points::load(&stretch.half_gaps[i]), reach);
      const Points length =
          min(unless(gap < kTiny<double> / scale, gap) * scale, GaussianSteps::kLast);
      const Points coded = length + kRounder<double>;
      shift_left<std::countr_zero(sizeof(ComplexLanes))>(bits(coded)).store(&offsets_[i]);
      (length - (coded - kRounder<double>)).store(&fractions_[i]);
    }
  }

  template <class P>
  EXPSUM_INLINE void step(RunningSum<P>& sum, std::size_t i, std::size_t lane, P weight,
                          Complex<P> c) const {
    const P d = fractions_[i];
    const auto* row =
        reinterpret_cast<const char*>(rows_) + static_cast<std::uint32_t>(offsets_[i]);
    const auto whole = load_lanes<P>(*reinterpret_cast<const ComplexLanes*>(row), lane);
    const Complex<P> slope = {mul_add(whole.re, d, d), whole.im * d};
    sum.step(times_plus(slope, series<0>(d, lane), whole), weight, c);
  }

 private:
  template <std::size_t kFirst, class P>
  EXPSUM_INLINE Complex<P> series(P d, std::size_t lane) const {
    const auto first = load_lanes<P>(steps_.series[kFirst], lane);
    if constexpr (kFirst + 1 == std::tuple_size_v<decltype(steps_.series)>) {
      return first;
    } else {
      const Complex<P> rest = series<kFirst + 1>(d, lane);
      return {mul_add(rest.re, d, first.re), mul_add(rest.im, d, first.im)};
    }
  }

  const GaussianSteps& steps_;
  const ComplexLanes* rows_ = steps_.whole.data();
  std::array<std::int64_t, kStretchPoints> offsets_;
  std::array<double, kStretchPoints> fractions_;
};

// Sets the terms of the stretch.
inline void sweep_gaussian(const GaussianSweep* plan, Recurrence* state, Stretch* stretch) {
  const TabulatedTerms terms(*plan, *stretch);
  if (plan->is_tight) {
    recur<kGroupTerms, 1>(terms, *state, *stretch);
  } else if (plan->lanes <= kGroupTerms / 2) {
    recur<kGroupTerms / 2, kLongestFolding>(terms, *state, *stretch);
  } else {
    recur<kGroupTerms, kLongestFolding>(terms, *state, *stretch);
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
