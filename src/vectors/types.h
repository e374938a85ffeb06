// Vectors as they are passed to our symbols, and to those of libmvec and SLEEF.
#pragma once

#include <cstdint>

// How vectors are passed. On Arm, the callee keeps v8 to v23 whole.
#ifdef __x86_64__
#define EXPSUM_CONVENTION
#else
#define EXPSUM_CONVENTION __attribute__((aarch64_vector_pcs))
#endif

// What a function needs that takes or passes vectors of EXPSUM_BITS bits. Only a file that CMake's
// expsum_pass_vectors has set up for one width may do so, and it defines that macro.
#ifdef EXPSUM_BITS
#if EXPSUM_BITS == 512
#define EXPSUM_CALL __attribute__((target("avx512f")))
#elif EXPSUM_BITS == 256
#define EXPSUM_CALL __attribute__((target("avx")))
#else
#define EXPSUM_CALL EXPSUM_CONVENTION
#endif
#endif

namespace expsum::vectors {

using Double2 = double __attribute__((vector_size(16)));
using Float4 = float __attribute__((vector_size(16)));
using Addresses2 = std::uint64_t __attribute__((vector_size(16)));
#ifdef __x86_64__
using Double4 = double __attribute__((vector_size(32)));
using Float8 = float __attribute__((vector_size(32)));
using Addresses4 = std::uint64_t __attribute__((vector_size(32)));
using Double8 = double __attribute__((vector_size(64)));
using Float16 = float __attribute__((vector_size(64)));
using Addresses8 = std::uint64_t __attribute__((vector_size(64)));
#else
using Float2 = float __attribute__((vector_size(8)));
#endif

// What SLEEF's sincos returns.
template <class Vector>
struct Two {
  Vector first;
  Vector second;
};

// To a function on registers.
template <class Result, class... Vectors>
struct Pointer {
  typedef Result (*Type)(Vectors...) EXPSUM_CONVENTION;
};

}  // namespace expsum::vectors
