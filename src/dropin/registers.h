// The kernels on single registers, for the symbols of libmvec and SLEEF.
#pragma once

// The name, the kernel, and SLEEF's accuracy suffix that it meets.
#define EXPSUM_DROPIN_LIST(X) X(erf, Erf, u10) X(erfc, Erfc, u15) X(exp, Exp, u10) X(log, Log, u10)

namespace expsum::dropin {

using Double2 = double __attribute__((vector_size(16)));
using Float4 = float __attribute__((vector_size(16)));

// EXPSUM_CALL_<bits> is how a vector of that many bits is passed: it needs the instructions for its
// register, and on Arm the callee keeps v8 to v23 whole.
#ifdef __x86_64__
using Double4 = double __attribute__((vector_size(32)));
using Float8 = float __attribute__((vector_size(32)));
using Double8 = double __attribute__((vector_size(64)));
using Float16 = float __attribute__((vector_size(64)));
#define EXPSUM_CONVENTION
#define EXPSUM_CALL_128
#define EXPSUM_CALL_256 __attribute__((target("avx")))
#define EXPSUM_CALL_512 __attribute__((target("avx512f")))
#else
using Float2 = float __attribute__((vector_size(8)));
#define EXPSUM_CONVENTION __attribute__((aarch64_vector_pcs))
#define EXPSUM_CALL_128 EXPSUM_CONVENTION
#endif

// The address of the kernel for one function and vector type. It needs AVX-512 for 512 bits, and
// otherwise AVX2 or NEON.
template <class Vector>
struct Kernels {
  typedef Vector (*Pointer)(Vector) EXPSUM_CONVENTION;
#define EXPSUM_MEMBER(name, ...) Pointer name;
  EXPSUM_DROPIN_LIST(EXPSUM_MEMBER)
#undef EXPSUM_MEMBER
};

extern const Kernels<Double2> kDouble2;
extern const Kernels<Float4> kFloat4;
#ifdef __x86_64__
extern const Kernels<Double4> kDouble4;
extern const Kernels<Float8> kFloat8;
extern const Kernels<Double8> kDouble8;
extern const Kernels<Float16> kFloat16;
#endif

}  // namespace expsum::dropin
