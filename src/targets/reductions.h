// The way to the reductions' kernels: for_double::softmax.array(x, y, shape).
#pragma once

#include <expsum/detail/halves.hpp>

#include "kernels/reductions/shape.h"
#include "src/dispatch.h"

#define EXPSUM_REDUCTION_LIST(X, ...)  \
  X(logsumexp, Logsumexp, __VA_ARGS__) \
  X(softmax, Softmax, __VA_ARGS__) X(log_softmax, LogSoftmax, __VA_ARGS__)

namespace expsum::detail {

template <class T>
struct Reduction {
  void (*array)(const T* x, T* y, kernels::RowShape shape);
};

#define EXPSUM_DECLARE(name, Kernel, T) EXPSUM_DISPATCH(Reduction<T>, name)
namespace for_double {
EXPSUM_REDUCTION_LIST(EXPSUM_DECLARE, double)
}  // namespace for_double
namespace for_float {
EXPSUM_REDUCTION_LIST(EXPSUM_DECLARE, float)
}  // namespace for_float
#undef EXPSUM_DECLARE

// Numbers of 16 bits are reduced as floats.
template <class H>
struct Conversions {
  void (*widen)(const H* x, float* y, std::size_t count);
  void (*narrow)(const float* x, H* y, std::size_t count);
};

namespace for_float16 {
EXPSUM_DISPATCH(Conversions<Float16>, conversions)
}  // namespace for_float16
namespace for_bfloat16 {
EXPSUM_DISPATCH(Conversions<BFloat16>, conversions)
}  // namespace for_bfloat16

}  // namespace expsum::detail
