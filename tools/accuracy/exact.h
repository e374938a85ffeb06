// The true value of every function, from MPFR. Those that MPFR has are in big.h; the inverses are
// found by Newton's method.
#pragma once

#include "tools/accuracy/big.h"

namespace expsum::accuracy {

Big gaussian(const Big& x, double variance);
Big erfcx(const Big& x);
Big normal_cdf(const Big& x);
Big normal_logcdf(const Big& x);
Big gelu(const Big& x);
Big erfinv(const Big& x);
Big erfcinv(const Big& x);
Big normal_quantile(const Big& x);

}  // namespace expsum::accuracy
