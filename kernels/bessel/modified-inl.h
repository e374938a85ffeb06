// I and K of the orders 0 and 1, their scaled forms, and E1. The first region gives the function
// itself and the others the scaled one, so each form takes an exponential in some of them.

#if defined(EXPSUM_KERNELS_BESSEL_MODIFIED_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_MODIFIED_INL_H
#undef EXPSUM_KERNELS_BESSEL_MODIFIED_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_MODIFIED_INL_H
#endif

#include "forms-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// value e^z, rounded once. It may overflow or underflow.
template <class P>
EXPSUM_INLINE P times_exp(Extended<P> value, P z) {
  const auto [eighths, excess] = Exponential<P>::of(z);
  const P power = eighths.fraction_power();
  const auto [high, low] = extended_product(power, value.high, value.low);
  const P product = high + mul_add(high + low, excess, low);
  if (HWY_LIKELY(!any(!is_below(z, 512)))) {
    return eighths.times_whole_power(product);
  }
  return Unbounded<P>::of(product, floor(eighths.k)).value();
}

struct FixedModified {
  using Shared = FixedModified;
  static constexpr std::size_t kGroups = 1;

  FixedForm form;
  const decltype(FixedForm::Any::kFar)* far;
  double growth;
  bool is_scaled;

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    return with_special_arguments(*this, x, growth > 0 && !is_scaled ? HUGE_VAL : 0);
  }

  template <class P>
  EXPSUM_INLINE P of_positive(P any_x) const {
    const P x = is_scaled ? any_x : min(any_x, kExpLimit<double>);
    const auto is_near = x < FixedForm::Any::kFirst;
    const auto is_far = x > form.reach;
    Extended<P> value = {1, 0};
    if (any(!(is_near | is_far))) {
      value = from_the_table(form, min(max(x, FixedForm::Any::kFirst), form.reach));
    }
    if (any(is_far)) {
      value = select(is_far, far_out(max(x, form.reach)), value);
    }
    if (any(is_near)) {
      value = select(is_near, near_zero(form, min(x, FixedForm::Any::kFirst)), value);
    }
    const auto needs_exp = is_near ^ everywhere<P>(!is_scaled);
    if (!any(needs_exp)) {
      return value.high + value.low;
    }
    const P z = only_if(needs_exp, max(x, kTiny<double>)) * (is_scaled ? -growth : growth);
    return select(needs_exp, times_exp(value, z), value.high + value.low);
  }

 private:
  template <class P>
  EXPSUM_INLINE Extended<P> far_out(P x) const {
    const auto [factor, t] = form.power == 2 ? FarStart<P>::of(form, x) : plain_start(x);
    return {factor.high, mul_add(factor.high * t, polynomial(t, *far), factor.low)};
  }

  template <class P>
  static EXPSUM_INLINE FarStart<P> plain_start(P x) {
    const Extended<P> inverse = divided({1, 0}, x);
    return {inverse, inverse.high};
  }
};

template <template <class> class Table, bool kIsScaled = false>
struct ModifiedFrom : FixedModified {
  constexpr ModifiedFrom()
      : FixedModified{FixedForm::of<Table<double>>(), &Table<double>::kFar, Table<double>::kGrowth,
                      kIsScaled} {}
};

template <class T>
using BesselI0 = ModifiedFrom<BesselI0Table>;
template <class T>
using BesselI0e = ModifiedFrom<BesselI0Table, true>;
template <class T>
using BesselI1 = ModifiedFrom<BesselI1Table>;
template <class T>
using BesselI1e = ModifiedFrom<BesselI1Table, true>;
template <class T>
using BesselK0 = ModifiedFrom<BesselK0Table>;
template <class T>
using BesselK0e = ModifiedFrom<BesselK0Table, true>;
template <class T>
using BesselK1 = ModifiedFrom<BesselK1Table>;
template <class T>
using BesselK1e = ModifiedFrom<BesselK1Table, true>;
template <class T>
using ExpintE1 = ModifiedFrom<ExpintE1Table>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
