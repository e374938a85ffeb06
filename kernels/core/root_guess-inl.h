// 1/√w to over half the precision, as guess · factor, without the divider.
//
// The guess comes from the bits of w, and the factor is a polynomial in its error.

#if defined(EXPSUM_KERNELS_CORE_ROOT_GUESS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_ROOT_GUESS_INL_H
#undef EXPSUM_KERNELS_CORE_ROOT_GUESS_INL_H
#else
#define EXPSUM_KERNELS_CORE_ROOT_GUESS_INL_H
#endif

#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct RootGuess {
  P guess;
  P rough;  // w · guess
  P factor;

  // For a positive normal w.
  template <class Table>
  static EXPSUM_INLINE RootGuess of(P w) {
    const P guess = from_bits(Bits<P>(bits_of(Table::kGuess) + bits_of(Lane<P>{1}) / 2) -
                              shift_right<1>(bits(w)));
    const P rough = w * guess;
    return {guess, rough, polynomial(neg_mul_add(rough, guess, 1), Table::kFactor)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
