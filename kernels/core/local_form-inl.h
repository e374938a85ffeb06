// The paper's local form of the Gaussian, integrated and collapsed into one polynomial:
//
//   ∫₀ᵈ e^(-2bt) e^(-t²) dt = d (1 + p),   p = w F(w) + s G(w) + s² H(w),
//
// with s = d² and w = d (b + d - kLag d). It is the same on every interval of a grid.

#if defined(EXPSUM_KERNELS_CORE_LOCAL_FORM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_LOCAL_FORM_INL_H
#undef EXPSUM_KERNELS_CORE_LOCAL_FORM_INL_H
#else
#define EXPSUM_KERNELS_CORE_LOCAL_FORM_INL_H
#endif

#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// p, from x = b + d and d.
template <class Table, class P>
EXPSUM_INLINE P local_excess(P x, P d) {
  const P w = d * mul_add(d, -Table::kLag, x);
  const P s = d * d;
  P g = polynomial(w, Table::kG);
  if constexpr (!Table::kH.empty()) {
    g = mul_add(s, polynomial(w, Table::kH), g);
  }
  return mul_add(s, g, w * polynomial(w, Table::kF));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
