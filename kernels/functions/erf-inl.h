// erf(x).
//
// double: the paper's closing remark, on a grid of 960 points b. With d = |x| - b,
//
//   erf(b + d) = erf(b) + erf'(b) d (1 + p),
//
// where p is the local form. float: a polynomial of degree 7 on each of 8 geometric intervals.
//
// Both tables hold erf less a *ramp*: a line that rises as x does, and then stays level. The ramp
// is exact, and is added last. What comes before is at most a quarter of the result, so the last
// addition makes most of the rounding error.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERF_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERF_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERF_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERF_INL_H
#endif

#include "../core/extended-inl.h"
#include "../core/local_form-inl.h"
#include "../core/ramp-inl.h"
#include "../core/scaling-inl.h"
#include "../simd/lookup-inl.h"
#include "../tables/erf.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erf {
  static constexpr int kAvx2Registers = 4;

  using Table = ErfTable<T>;

  static constexpr Window<T> ordinary() {
    constexpr int kBinades = kIsDouble<T> ? 256 : 64;
    return {kTiny<T> * power_of_two<T>(kBinades), kBinades};
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return with_sign(of_magnitude(min_magnitude(x, Table::kSaturation)), x);
    } else {
      const P a = min(magnitude<kInput>(x, kLargest<T>), Table::kSaturation);
      return with_linear_start(with_sign(of_magnitude(a), x), x, Constants<T>::kErfSlopeExcess);
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE P of_magnitude(P a) {
    if constexpr (kIsDouble<T>) {
      return on_grid(a);
    } else {
      return ramp_and_polynomial<Table>(a);
    }
  }

  template <class P>
  static EXPSUM_INLINE P on_grid(P a) {
    const P index = mul_add(a, Table::kInverseStep, kRounder<T>);
    const RowsInMemory<P, 2> row(Table::kRows, bits(index));
    const P k = index - kRounder<T>;
    const P d = mul_add(k, -Table::kStep, a);  // Exact: the step is short.
    const P p = local_excess<Table>(a, d);
    const P slope = row.template column<1>();
    const P excess = dominant_mul_add(slope, d, mul_add(slope * d, p, row.template column<0>()));
    return mul_add(min(k, Table::kRampRows), Table::kStep, excess);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
