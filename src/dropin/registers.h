// Vectors as they are passed to the symbols of libmvec and SLEEF, and the kernels that take them.
#pragma once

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

// What SLEEF's sincos returns.
template <class Vector>
struct Two {
  Vector first;
  Vector second;
};

// For each shape, a pointer to a function on registers.
template <class Vector>
struct Pointers {
  typedef Vector (*Unary)(Vector) EXPSUM_CONVENTION;
  typedef Vector (*Binary)(Vector, Vector) EXPSUM_CONVENTION;
  typedef Two<Vector> (*TwoResults)(Vector) EXPSUM_CONVENTION;
};

// The kernel of one function for one vector type. It needs AVX-512 for 512 bits, and otherwise AVX2
// or NEON.
#define EXPSUM_REGISTER_KERNEL(Shape, name, Vector) \
  extern const Pointers<Vector>::Shape name##_on_##Vector

}  // namespace expsum::dropin
