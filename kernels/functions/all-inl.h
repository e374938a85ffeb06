// The kernels of the functions in <expsum/function_list.h>.
//
// No include guard: those of the files below let each in again whenever EXPSUM_TARGET_TOGGLE flips,
// which <expsum/highway-inl.h> does for every target.

#include "erf-inl.h"
#include "erfc-inl.h"
#include "erfcinv-inl.h"
#include "erfcx-inl.h"
#include "erfinv-inl.h"
#include "exp-inl.h"
#include "gaussian-inl.h"
#include "gelu-inl.h"
#include "log-inl.h"
#include "normal_cdf-inl.h"
#include "normal_logcdf-inl.h"
#include "normal_quantile-inl.h"
