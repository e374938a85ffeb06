// The entry points of one target's kernels. Each file beside this one is compiled once per target.
#pragma once

#include <expsum/function_list.h>

#include <cstddef>
#include <type_traits>

#include "kernels/sums/plans.h"

namespace expsum::detail {

// A function without a variance ignores that argument.
template <class T>
struct FunctionEntry {
  void (*array)(const T* x, T* y, std::size_t count, double variance);
  T (*value)(T x, double variance);
};

struct FunctionEntries {
  FunctionEntry<double> for_double;
  FunctionEntry<float> for_float;

  template <class T>
  [[nodiscard]] constexpr const FunctionEntry<T>& of() const {
    if constexpr (std::is_same_v<T, double>) {
      return for_double;
    } else {
      return for_float;
    }
  }
};

struct FunctionKernels {
#define EXPSUM_MEMBER(name, ...) FunctionEntries name;
  EXPSUM_FUNCTION_LIST(EXPSUM_MEMBER, EXPSUM_MEMBER)
#undef EXPSUM_MEMBER
};

// Names one function, whatever the target.
using FunctionId = FunctionEntries FunctionKernels::*;

template <class Plan>
struct SumEntry {
  void (*array)(const Plan& plan, const double* x, double* y, std::size_t count);
  double (*index)(const Plan& plan, double x);  // The interval that `array` uses for x.
};

struct SumKernels {
  SumEntry<kernels::ReciprocalPlan> reciprocal;
  SumEntry<kernels::LogPlan> log;
  SumEntry<kernels::GaussianPlan> gaussian;
  SumEntry<kernels::ErfPlan> erf;
  void (*general)(const kernels::GeneralPlan& plan, const double* x, double* y, std::size_t count);
};

#define EXPSUM_DECLARE_TARGET(name)        \
  namespace name {                         \
  extern const FunctionKernels kFunctions; \
  extern const SumKernels kSums;           \
  }
EXPSUM_DECLARE_TARGET(avx512)
EXPSUM_DECLARE_TARGET(avx2)
EXPSUM_DECLARE_TARGET(neon)
EXPSUM_DECLARE_TARGET(scalar)
#undef EXPSUM_DECLARE_TARGET

}  // namespace expsum::detail
