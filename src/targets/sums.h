// The way to each sum's kernels: erf_sum.array(&plan, x, y, count).
#pragma once

#include <cstddef>
#include <cstdint>

#include "kernels/sums/convolution_plans.h"
#include "kernels/sums/plane_plans.h"
#include "kernels/sums/plans.h"
#include "src/dispatch.h"

namespace expsum::detail {

template <class Plan>
struct PiecewiseEntries {
  void (*array)(const Plan* plan, const double* x, double* y, std::size_t count);
  double (*index)(const Plan* plan, double x);
};

struct GeneralEntries {
  void (*array)(const kernels::GeneralPlan* plan, const double* x, double* y, std::size_t count);
};

struct ConvolutionEntries {
  void (*group)(const kernels::Rates*, kernels::Recurrence*, kernels::Stretch*);
  void (*gaussian)(const kernels::GaussianSweep*, kernels::Recurrence*, kernels::Stretch*);
  void (*add_lanes)(const kernels::Stretch*, const std::uint8_t* places, std::size_t count,
                    double* sums);
};

struct StreamEntries {
  void (*find_decay)(const kernels::Rates*, double half_gap, double error, kernels::DecayLanes*);
  void (*add)(const kernels::StreamStep*, kernels::ChannelLanes*, const double* weights);
  void (*read)(const kernels::StreamStep*, const kernels::ChannelLanes*, double* sums);
};

struct PlaneEntries {
  using Matrix = kernels::Matrix;

  kernels::DirectSum (*sum_directly)(const kernels::DirectSources*, const double* target,
                                     double shift);
  void (*add_product)(const Matrix* a, const Matrix* b, Matrix* c, kernels::ProductSize);
  void (*continue_chebyshev)(const double* u, Matrix* values, std::size_t rows);
  void (*column_products)(const Matrix* a, const Matrix* b, std::size_t rows, double* sums);
  void (*fold_matrix)(Matrix* total, Matrix* part, kernels::ProductSize);
};

EXPSUM_DISPATCH(PiecewiseEntries<kernels::ReciprocalPlan>, reciprocal_sum)
EXPSUM_DISPATCH(PiecewiseEntries<kernels::LogPlan>, log_sum)
EXPSUM_DISPATCH(PiecewiseEntries<kernels::GaussianPlan>, gaussian_sum)
EXPSUM_DISPATCH(PiecewiseEntries<kernels::ErfPlan>, erf_sum)
EXPSUM_DISPATCH(GeneralEntries, general_sum)
EXPSUM_DISPATCH(ConvolutionEntries, convolution)
EXPSUM_DISPATCH(StreamEntries, stream)
EXPSUM_DISPATCH(PlaneEntries, plane)

// The interval that a sum's kernel uses for x.
template <class Plan>
std::int64_t interval_of(const Dispatched<PiecewiseEntries<Plan>>& sum, const Plan& plan,
                         double x) {
  return static_cast<std::int64_t>(sum.template call<&PiecewiseEntries<Plan>::index>(&plan, x));
}

}  // namespace expsum::detail
