// The kernel of a complex function, whose two parts are two arguments and two results.
//
// The formula's evaluate() sees finite numbers only. Its special() answers for the others, one at a
// time, and may also take the formula's value at iy.

#if defined(EXPSUM_KERNELS_COMPLEX_PARTS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_PARTS_INL_H
#undef EXPSUM_KERNELS_COMPLEX_PARTS_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_PARTS_INL_H
#endif

#include "../core/complex-inl.h"
#include "special.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class Formula>
class OnComplex {
 public:
  template <Input, class P>
  static EXPSUM_INLINE Pair<P> evaluate(Pair<P> z) {
    const auto [x, y] = z;
    const auto finite = is_finite(x) & is_finite(y);
    const P angle = only_if(kTakesUnit ? is_finite(y) : finite, y);
    double lanes[4][P::kLanes];
    const bool all_finite = !any(!finite);
    if (HWY_UNLIKELY(!all_finite)) {  // Now, so that they take no registers from the formula.
      x.store(lanes[0]);
      y.store(lanes[1]);
    }
    const auto [re, im] = Formula::evaluate(Complex<P>{only_if(finite, x), angle});
    if (HWY_LIKELY(all_finite)) {
      return {re, im};
    }
    re.store(lanes[2]);
    im.store(lanes[3]);
    mend(lanes[0], lanes[1], lanes[2], lanes[3], P::kLanes);
    return {P::load(lanes[2]), P::load(lanes[3])};
  }

 private:
  static constexpr bool kTakesUnit = requires(Parts z) { Formula::special(z, z); };

  static HWY_NOINLINE void mend(const double* x, const double* y, double* re, double* im,
                                std::size_t count) {
    for (std::size_t k = 0; k < count; ++k) {
      if (!Part(x[k]).is_finite() || !Part(y[k]).is_finite()) {
        const Parts w = special({x[k], y[k]}, {re[k], im[k]});
        re[k] = w.re;
        im[k] = w.im;
      }
    }
  }

  static Parts special(Parts z, [[maybe_unused]] Parts unit) {
    if constexpr (kTakesUnit) {
      return Formula::special(z, unit);
    } else {
      return Formula::special(z);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
