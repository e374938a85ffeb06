// Defines a function's entry points for the target EXPSUM_TARGET_NAME. For each entry of the list,
// CMake writes a file that includes this one and the kernel, and ends in EXPSUM_DEFINE_FUNCTION.
#pragma once

#include "src/targets/entries.h"

#if EXPSUM_HAS_cr
#include "src/targets/rounded_entries.h"
#endif

#define EXPSUM_DEFINE_ENTRIES(space, name, Entries, ...)                                       \
  namespace expsum::detail::space::EXPSUM_TARGET_NAME {                                        \
  using namespace kernels::HWY_NAMESPACE;                                                      \
  extern constinit const Entries name = entries::pointers_to<Entries, entries::__VA_ARGS__>(); \
  }

#define EXPSUM_DEFINE_ROUNDED_Unary(name, Kernel) \
  EXPSUM_DEFINE_ENTRIES(rounded, name, Unary<float>, Rounded<Kernel, kernels::hard::Kernel>)
#define EXPSUM_DEFINE_ROUNDED_WithVariance(name, Kernel) \
  EXPSUM_DEFINE_ENTRIES(rounded, name, Unary<float>, Rounded<Unit##Kernel, kernels::hard::Kernel>)
#define EXPSUM_DEFINE_ROUNDED_Binary(name, Kernel)
#define EXPSUM_DEFINE_ROUNDED_TwoResults(name, Kernel) \
  EXPSUM_DEFINE_ENTRIES(rounded, name, TwoResults<float>, Rounded##Kernel<>)

#define EXPSUM_DEFINE_FUNCTION(Shape, name, Kernel)                                     \
  EXPSUM_DEFINE_ENTRIES(for_double, name, Shape<double>, Shape<Kernel<double>, double>) \
  EXPSUM_DEFINE_ENTRIES(for_float, name, Shape<float>, Shape<Kernel<float>, float>)     \
  EXPSUM_IF_cr(EXPSUM_DEFINE_ROUNDED_##Shape(name, Kernel))
