// The sine and cosine of x = n π/2 + r, |r| <= π/4. Both come from one form, u = k r + r³ p(r²):
//
//   sin r = u with k = 1,   cos r = 1 - r u with k = 1/2.
//
// So a lane that needs only one of them can look up k and p by n. The low part of r enters u to
// first order. For the cosine, the rounding of u costs up to a fifth of an ULP.

#if defined(EXPSUM_KERNELS_CORE_SINE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_SINE_INL_H
#undef EXPSUM_KERNELS_CORE_SINE_INL_H
#else
#define EXPSUM_KERNELS_CORE_SINE_INL_H
#endif

#include "angle-inl.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The same row for all lanes: 0 for the sine's u, and 1 for the cosine's.
template <class P, std::size_t kRow>
struct FixedQuadrant {
  template <std::size_t kColumn>
  EXPSUM_INLINE P column() const {
    return AngleTable<Lane<P>>::kSineRows[kRow][kColumn];
  }
};

template <class P, class Row>
EXPSUM_INLINE P sine_form(Extended<P> r, const Row& row) {
  constexpr std::size_t kLast = std::size(AngleTable<Lane<P>>::kSineRows[0]) - 1;
  const P square = r.high * r.high;
  const P small = mul_add(r.high * square, row_polynomial<3, kLast>(square, row), r.low);
  return mul_add(r.high, row.template column<2>(), small);
}

// sin x and cos x.
template <class P>
EXPSUM_INLINE Pair<P> sine_and_cosine(const Angle<P>& angle) {
  const P sine = sine_form(angle.r, FixedQuadrant<P, 0>{});
  const P cosine = single_neg_mul_add(angle.r.high, sine_form(angle.r, FixedQuadrant<P, 1>{}), 1);
  const auto row = look_up<P, AngleTable<Lane<P>>::kSineRows>(angle.steps);
  const P a = row.template column<0>();
  const P b = row.template column<1>();
  return {mul_add(a, sine, b * cosine), neg_mul_add(b, sine, a * cosine)};
}

// One of the two, with the same bits. kRows is the table's kSineRows or kCosineRows.
template <const auto& kRows, class P>
EXPSUM_INLINE P sine_or_cosine(const Angle<P>& angle) {
  const auto row = look_up<P, kRows>(angle.steps);
  const P b = row.template column<1>();
  const P factor = mul_sub(b, angle.r.high, row.template column<0>());
  return single_neg_mul_add(factor, sine_form(angle.r, row), b);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
