// The true value of every function, from MPFR. The inverses are found by Newton's method.
#pragma once

#include <expsum/function_list.h>

#include "tools/accuracy/big.h"

namespace expsum::accuracy::exact {

#define EXPSUM_DECLARE(name, ...) Big name(const Big& x, double variance);
EXPSUM_FUNCTION_LIST(EXPSUM_DECLARE, EXPSUM_DECLARE)
#undef EXPSUM_DECLARE

}  // namespace expsum::accuracy::exact
