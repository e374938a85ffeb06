// References from Arb, for what MPFR lacks. EXPSUM_WITH_ARB says whether the build has it.
#pragma once

#include <stdexcept>

#include "tools/accuracy/truth/shared/common.h"

#ifdef EXPSUM_WITH_ARB
#include <acb_hypgeom.h>

namespace expsum::accuracy::truth {

// A complex ball of Arb's, which passes for the acb_t of its functions.
class Ball {
 public:
  explicit Ball(double re = 0, double im = 0) {
    acb_init(value_);
    acb_set_d_d(value_, re, im);
  }
  Ball(const Ball&) = delete;
  Ball& operator=(const Ball&) = delete;
  ~Ball() { acb_clear(value_); }

  operator acb_ptr() { return value_; }
  arb_ptr real() { return acb_realref(value_); }

 private:
  acb_t value_;
};

// The real part of what formula(result, bits) gives, with as many bits as it takes to get 80 right.
// Parts of a double's range apart may cancel, which the last attempt still covers.
template <class Formula>
Big by_arb(const Formula& formula) {
  Ball result;
  for (slong bits = 128; bits <= 16384; bits *= 2) {
    formula(result, bits);
    if (arb_rel_accuracy_bits(result.real()) >= 80) {
      return Big::of(
          [&](mpfr_ptr to, mpfr_rnd_t mode) { arf_get_mpfr(to, arb_midref(result.real()), mode); });
    }
  }
  throw std::runtime_error("Arb has not reached 80 bits");
}

}  // namespace expsum::accuracy::truth
#endif
