// Elementary functions to about 95 bits. The sums take their constants from these and not from the
// C library, whose last bits differ between machines.
#pragma once

#include "kernels/core/double_double.h"
#include "kernels/tables/sums.h"

namespace expsum::detail {

using kernels::DoubleDouble;

// Error bounds and the coefficients handed to users are worked out in this type, for its range.
using Wide = long double;

inline Wide wide(DoubleDouble a) { return Wide{a.high} + a.low; }

namespace precise {

inline constexpr DoubleDouble kPi{kernels::SumTable<double>::kPiHigh,
                                  kernels::SumTable<double>::kPiLow};
inline constexpr DoubleDouble kLn2{kernels::SumTable<double>::kLn2High,
                                   kernels::SumTable<double>::kLn2Low};

DoubleDouble sqrt(DoubleDouble a);
DoubleDouble exp(DoubleDouble a);  // For |a| < 650.
Wide wide_exp(DoubleDouble a);     // For any a that a double's logarithm can be.
DoubleDouble log(DoubleDouble a);  // For any positive a.

struct Angle {
  DoubleDouble cosine;
  DoubleDouble sine;
};

Angle angle(DoubleDouble radians);  // For |radians| < 256.

// a as high + low, where high is a multiple of 2^-bits.
DoubleDouble split_at(DoubleDouble a, int bits);

}  // namespace precise
}  // namespace expsum::detail
