// What the target is, and the operations on one register that Highway does not give as we need
// them.

#if defined(EXPSUM_KERNELS_SIMD_INSTRUCTIONS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_INSTRUCTIONS_INL_H
#undef EXPSUM_KERNELS_SIMD_INSTRUCTIONS_INL_H
#else
#define EXPSUM_KERNELS_SIMD_INSTRUCTIONS_INL_H
#endif

#include <hwy/highway.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "format.h"

#if HWY_MAJOR * 10000 + HWY_MINOR * 100 + HWY_PATCH < 10003
#error "expsum needs Google Highway 1.0.3 or later"
#endif

#undef EXPSUM_INLINE
#undef EXPSUM_LAMBDA
#if defined(__OPTIMIZE__) && !defined(__NO_INLINE__)
#define EXPSUM_INLINE HWY_INLINE
#define EXPSUM_LAMBDA HWY_ATTR __attribute__((always_inline))
#else
#define EXPSUM_INLINE inline
#define EXPSUM_LAMBDA HWY_ATTR
#endif

#undef EXPSUM_AVX512
#undef EXPSUM_AVX2
#undef EXPSUM_NEON
#define EXPSUM_AVX512 (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3)
#define EXPSUM_AVX2 (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2)
#define EXPSUM_NEON (HWY_ARCH_ARM_A64 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128)

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

#ifdef EXPSUM_WITHOUT_FMA  // For checking the scalar target's formulas at the speed of vectors.
inline constexpr bool kHasFma = false;
#else
inline constexpr bool kHasFma = HWY_NATIVE_FMA;
#endif

template <class D>
inline constexpr std::size_t kBytes = hn::MaxLanes(D()) * sizeof(hn::TFromD<D>);

// Hides a value from the optimiser at no cost. Every rounded result passes through here, so that no
// compiler flag (-ffp-contract, -ffast-math) can fuse or reorder operations and change the bits.
template <class V>
EXPSUM_INLINE V opaque(V v) {
#if HWY_ARCH_X86 && HWY_TARGET != HWY_EMU128
  asm("" : "+v"(v.raw));
#elif (HWY_ARCH_ARM_A64 || defined(__ARM_PCS_VFP)) && HWY_TARGET != HWY_EMU128
  asm("" : "+w"(v.raw));
#else
  asm("" : "+m"(v));
#endif
  return v;
}

// Integers wrap around, on which the range tests rely. For NEON's signed lanes, GCC would assume
// that they never do.
template <class V>
using Wrapping = std::conditional_t<std::is_integral_v<hn::TFromV<V>>,
                                    hn::RebindToUnsigned<hn::DFromV<V>>, hn::DFromV<V>>;

template <class V>
EXPSUM_INLINE V lane_sum(V a, V b) {
  if constexpr (EXPSUM_NEON) {
    const Wrapping<V> d;
    return hn::BitCast(hn::DFromV<V>(), hn::Add(hn::BitCast(d, a), hn::BitCast(d, b)));
  } else {
    return hn::Add(a, b);
  }
}

template <class V>
EXPSUM_INLINE V lane_difference(V a, V b) {
  if constexpr (EXPSUM_NEON) {
    const Wrapping<V> d;
    return hn::BitCast(hn::DFromV<V>(), hn::Sub(hn::BitCast(d, a), hn::BitCast(d, b)));
  } else {
    return hn::Sub(a, b);
  }
}

// On x86, Highway multiplies and divides a lone lane with scalar instructions. The other lanes of
// its register would go their own way, and could overflow; these two keep them copies.
template <class V>
EXPSUM_INLINE V product(V a, V b) {
#if HWY_ARCH_X86 && HWY_TARGET != HWY_EMU128
  return V{a.raw * b.raw};
#else
  return hn::Mul(a, b);
#endif
}

// NOLINTBEGIN(bugprone-branch-clone): the check cannot tell assembly apart.

// In assembly for floats, since -ffast-math would put in a reciprocal estimate.
template <class V>
EXPSUM_INLINE V quotient(V a, V b) {
#if HWY_ARCH_X86 && HWY_TARGET != HWY_EMU128
  if constexpr (kIsDouble<hn::TFromV<V>>) {
    a.raw /= b.raw;
  } else if constexpr (HWY_TARGET == HWY_SCALAR) {
    asm("divss {%1, %0|%0, %1}" : "+x"(a.raw) : "x"(b.raw));
  } else if constexpr (HWY_TARGET <= HWY_AVX2) {
    asm("vdivps {%2, %1, %0|%0, %1, %2}" : "=v"(a.raw) : "v"(a.raw), "v"(b.raw));
  } else {
    asm("divps {%1, %0|%0, %1}" : "+x"(a.raw) : "x"(b.raw));
  }
  return a;
#elif HWY_TARGET == HWY_EMU128
  for (std::size_t i = 0; i < hn::MaxLanes(hn::DFromV<V>()); ++i) {
    const volatile auto lane = a.raw[i] / b.raw[i];  // Keeps the loop from being vectorised.
    a.raw[i] = lane;
  }
  return a;
#else
  return hn::Div(a, b);
#endif
}

// In assembly on x86 for the same two reasons. No lane may be negative.
template <class V>
EXPSUM_INLINE V root(V a) {
#if HWY_ARCH_X86 && HWY_TARGET != HWY_EMU128
  constexpr bool kDouble = kIsDouble<hn::TFromV<V>>;
  if constexpr (HWY_TARGET == HWY_SCALAR && kDouble) {
    asm("sqrtsd %0, %0" : "+x"(a.raw));
  } else if constexpr (HWY_TARGET == HWY_SCALAR) {
    asm("sqrtss %0, %0" : "+x"(a.raw));
  } else if constexpr (EXPSUM_AVX2 && kDouble) {
    asm("vsqrtpd {%1, %0|%0, %1}" : "=v"(a.raw) : "v"(a.raw));
  } else if constexpr (EXPSUM_AVX2) {
    asm("vsqrtps {%1, %0|%0, %1}" : "=v"(a.raw) : "v"(a.raw));
  } else if constexpr (kDouble) {
    asm("sqrtpd %0, %0" : "+x"(a.raw));
  } else {
    asm("sqrtps %0, %0" : "+x"(a.raw));
  }
  return a;
#elif HWY_TARGET == HWY_EMU128
  for (std::size_t i = 0; i < hn::MaxLanes(hn::DFromV<V>()); ++i) {
    const volatile double lane = a.raw[i];  // Doubles get no estimate, and round to the same float.
    a.raw[i] = static_cast<hn::TFromV<V>>(std::sqrt(lane));
  }
  return a;
#else
  return hn::Sqrt(a);
#endif
}

// NOLINTEND(bugprone-branch-clone)

// a & b. Compilers would take a scalar to an integer register and back for it.
template <class V>
EXPSUM_INLINE V both_bits(V a, V b) {
#if HWY_ARCH_X86_64 && HWY_TARGET == HWY_SCALAR
  if constexpr (std::is_floating_point_v<hn::TFromV<V>>) {
    asm("andps {%1, %0|%0, %1}" : "+x"(a.raw) : "x"(b.raw));
    return a;
  }
#endif
  return hn::And(a, b);
}

// a b + c with FMA, where no other register shares the constants. For AVX2, compilers would spend
// an instruction on broadcasting each. This writes it out at full width, and makes it an operand.
template <class V>
EXPSUM_INLINE V lone_mul_add(V a, V b, V c) {
#if HWY_ARCH_X86_64 && HWY_TARGET == HWY_AVX2 && HWY_COMPILER_GCC_ACTUAL && defined(__ELF__)
#define EXPSUM_FUSE(instruction, entries, other, constant)                                \
  asm(".pushsection .rodata.cst32, \"aM\", @progbits, 32; .balign 32\n"                   \
      ".Lexpsum%=: " entries " %p2; .endr; .popsection\n\t" instruction                   \
      " {.Lexpsum%=(%%rip), %1, %0|%0, %1, .Lexpsum%=[rip]}"                              \
      : "+x"(a.raw)                                                                       \
      : "x"(other.raw), "n"(__builtin_bit_cast(BitsOf<hn::TFromV<V>>, constant.raw[0]))); \
  return a
  constexpr bool kDouble = kIsDouble<hn::TFromV<V>>;
  if (__builtin_constant_p(c.raw[0]) && kDouble) {
    EXPSUM_FUSE("vfmadd213pd", ".rept 4; .quad", b, c);
  } else if (__builtin_constant_p(c.raw[0])) {
    EXPSUM_FUSE("vfmadd213ps", ".rept 8; .long", b, c);
  } else if (__builtin_constant_p(b.raw[0]) && kDouble) {
    EXPSUM_FUSE("vfmadd132pd", ".rept 4; .quad", c, b);
  } else if (__builtin_constant_p(b.raw[0])) {
    EXPSUM_FUSE("vfmadd132ps", ".rept 8; .long", c, b);
  }
#undef EXPSUM_FUSE
#endif
  return hn::MulAdd(a, b, c);
}

// The product of two integers that fill at most half a lane each.
template <class V>
EXPSUM_INLINE V short_product(V a, V b) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (sizeof(hn::TFromV<V>) == 8) {
    const hn::Repartition<std::uint32_t, hn::DFromV<V>> words;
    return hn::BitCast(hn::DFromV<V>(), hn::MulEven(hn::BitCast(words, a), hn::BitCast(words, b)));
  } else {
    return hn::Mul(a, b);
  }
#else
  return V(a.raw * b.raw);
#endif
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
