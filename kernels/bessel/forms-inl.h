// What the Bessel functions of the orders 0 and 1 share with E1. Each has three regions:
//
//   x < 1/2       polynomials and a logarithm, since the tables cannot follow the singularity
//   x < 32        a table; those of J and Y end near 8, where its rows get too wide for a wave
//   beyond        polynomials in 1/x
//
// Each gives its value in two parts. tools/tablegen/recipes/bessel.py has the formulas. The kernels
// take their coefficients by address, so that all functions share one copy of the code.

#if defined(EXPSUM_KERNELS_BESSEL_FORMS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_FORMS_INL_H
#undef EXPSUM_KERNELS_BESSEL_FORMS_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_FORMS_INL_H
#endif

#include <span>

#include "../core/octave_grid-inl.h"
#include "../distributions/tail-inl.h"
#include "../tables/bessel.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct FixedForm {
  using Any = BesselK0Table<double>;  // All tables have its shapes.

  int order;
  int power;
  double reach;
  Extended<double> pole;
  Extended<double> log;
  Extended<double> start;
  Extended<double> scale;
  const decltype(Any::kBesideLog)* beside_log;
  const decltype(Any::kNear)* near;
  std::span<const double[8]> rows;

  template <class Table>
  static constexpr FixedForm of() {
    return {Table::kOrder,
            Table::kPower,
            Table::kReach,
            {Table::kPoleHigh, Table::kPoleLow},
            {Table::kLogHigh, Table::kLogLow},
            {Table::kStartHigh, Table::kStartLow},
            {Table::kScaleHigh, Table::kScaleLow},
            &Table::kBesideLog,
            &Table::kNear,
            Table::kRows};
  }

  [[nodiscard]] constexpr bool is_singular() const { return log.high != 0; }
};

template <class M, class P>
EXPSUM_INLINE Extended<P> select(M mask, Extended<P> yes, Extended<P> no) {
  return {select(mask, yes.high, no.high), select(mask, yes.low, no.low)};
}

template <class P>
EXPSUM_INLINE Extended<P> divided(Extended<double> numerator, P x) {
  const P inverse = P(1) / x;
  const P quotient = inverse * numerator.high;
  return {quotient,
          (cancelling_neg_mul_add<true>(quotient, x, numerator.high) + numerator.low) * inverse};
}

// For 0 < x < 1/2. Below kTiny, only the logarithm is right.
template <class P>
HWY_NOINLINE Extended<P> near_zero(const FixedForm& form, const P& any_x) {
  const P x = max(any_x, kTiny<double>);
  const P z = form.power == 1 ? x : x * x;
  const auto [rise, rise_low] = exact_product(z, polynomial(z, *form.near));
  const P small = rise_low + form.start.low;
  Extended<P> sum = {form.start.high, rise + small};
  if (form.is_singular()) {
    const auto [normal, offset] = Normalized<P>::magnitude_of(any_x);
    const Extended<P> log = outlined_log(normal, -offset);
    const auto [term, term_low] = extended_product(log.high, form.log.high, form.log.low);
    const auto [high, low] = exact_sum(term, sum.high);
    const P rest = mul_add(term * z, polynomial(z, *form.beside_log), rise);
    const auto [whole, whole_low] = exact_sum(high, rest);
    sum = {whole, whole_low + (low + mul_add(log.low, form.log.high, term_low + small))};
  }
  if (form.order == 0) {
    return sum;
  }
  const Extended<P> product = extended_product(x, sum.high, sum.low);
  if (!form.is_singular()) {
    return product;
  }
  const Extended<P> pole = divided(form.pole, x);
  const auto [high, low] = ordered_sum(pole.high, product.high);
  return {high, low + (pole.low + product.low)};
}

// For 1/2 <= x <= reach.
template <class P>
EXPSUM_INLINE Extended<P> from_the_table(const FixedForm& form, P x) {
  const OctaveGrid<FixedForm::Any, P> grid(x);
  return grid.at(x - grid.point(), form.rows);
}

// scale / √x, and 1/x as far as it counts.
template <class P>
struct FarStart {
  Extended<P> factor;
  P t;

  static EXPSUM_INLINE FarStart of(const FixedForm& form, P x) {
    const P y = P(1) / sqrt(x);
    const auto [root, root_low] = exact_product(x, y);
    const P error = neg_mul_add(root_low, y, cancelling_neg_mul_add<true>(root, y, 1));
    const auto [high, low] = extended_product(y, form.scale.high, form.scale.low);
    const P kept = max(y, 0x1p-100);
    return {{high, mul_add(high * 0.5, error, low)}, mul_add(kept * error, kept, kept * kept)};
  }
};

// y, but the right result of the order 1 where 0 < x < kTiny.
template <class P>
HWY_NOINLINE P with_tiny_arguments(const FixedForm& form, const P& y, const P& x) {
  const auto is_tiny = is_below(x, kTiny<double>);
  const auto [fraction, exponent] = Unbounded<P>::of(select(is_tiny, x, 1));
  const auto size = form.is_singular()
                        ? Unbounded<P>::of(abs(P(form.pole.high)) / fraction, -exponent)
                        : Unbounded<P>{fraction, exponent - 1};
  return select(is_tiny, with_sign(size.value(), y), y);
}

// The function at any x, from kernel.of_positive(). It is `at_infinity` there.
template <class Kernel, class P>
EXPSUM_INLINE P with_special_arguments(const Kernel& kernel, P x, double at_infinity) {
  const FixedForm& form = kernel.form;
  const P size = form.is_singular() ? x : abs(x);
  const auto is_plain = is_positive_and_finite(size);
  const P plain = where(is_plain, size, 1);
  P y = any(is_plain) ? kernel.of_positive(plain) : 0;
  if (HWY_UNLIKELY(form.order == 1 && any(is_plain & is_below(plain, kTiny<double>)))) {
    y = with_tiny_arguments(form, y, plain);
  }
  if (HWY_UNLIKELY(any(!is_plain))) {
    const P at_zero =
        form.is_singular()
            ? with_sign(infinity<P>(), P(form.order == 0 ? -form.log.high : form.pole.high))
            : P(form.order == 0 ? 1 : 0);
    y = with_limits(y, is_plain, select(is_zero(x), at_zero, at_infinity), is_below_zero(size), x);
  }
  return form.order == 1 && !form.is_singular() ? times_sign(y, x) : y;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
