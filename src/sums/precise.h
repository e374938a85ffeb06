// Elementary functions to about 95 bits. The sums take their constants from these and not from the
// C library, whose last bits differ between machines.
#pragma once

#include "kernels/core/double_double.h"
#include "kernels/tables/sums.h"

namespace expsum::detail {

using kernels::DoubleDouble;

namespace precise {

inline constexpr DoubleDouble kPi{kernels::SumTable<double>::kPiHigh,
                                  kernels::SumTable<double>::kPiLow};
inline constexpr DoubleDouble kLn2{kernels::SumTable<double>::kLn2High,
                                   kernels::SumTable<double>::kLn2Low};

DoubleDouble sqrt(DoubleDouble a);
DoubleDouble exp(DoubleDouble a);  // For |a| < 650.
DoubleDouble log(DoubleDouble a);  // For any positive a.

DoubleDouble gaussian_scale(double variance);  // 1 / √(2 variance), for any positive variance.

// e^a = e^rest 2^exponent, with |rest| <= ln(2) / 2.
struct ReducedExponent {
  DoubleDouble rest;
  int exponent;
};

ReducedExponent reduce_exponent(DoubleDouble a);

struct Angle {
  DoubleDouble cosine;
  DoubleDouble sine;
};

Angle angle(DoubleDouble radians);  // For |radians| < 256.

// a as high + low, where high is a multiple of 2^-bits.
DoubleDouble split_at(DoubleDouble a, int bits);

}  // namespace precise
}  // namespace expsum::detail
