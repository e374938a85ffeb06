// Pack: a few Highway registers that move in step, with the arithmetic of one number.
//
// A kernel is a long chain of dependent operations, too long for a processor to overlap with the
// next. Written on packs, it reads as one formula and issues as several interleaved chains.

#if defined(EXPSUM_KERNELS_SIMD_PACK_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_PACK_INL_H
#undef EXPSUM_KERNELS_SIMD_PACK_INL_H
#else
#define EXPSUM_KERNELS_SIMD_PACK_INL_H
#endif

#include <cstddef>
#include <type_traits>
#include <utility>

#include "instructions-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// One truth value for each lane of a Pack<D, I...> or of its bits. D is the tag of the bits.
template <class D, std::size_t... I>
struct Mask {
  mutable hn::Mask<D> reg[sizeof...(I)];

  EXPSUM_INLINE Mask operator&(Mask b) const { return {{hn::And(reg[I], b.reg[I])...}}; }
  EXPSUM_INLINE Mask operator|(Mask b) const { return {{hn::Or(reg[I], b.reg[I])...}}; }
  EXPSUM_INLINE Mask operator^(Mask b) const { return {{hn::Xor(reg[I], b.reg[I])...}}; }
  EXPSUM_INLINE Mask operator!() const { return {{hn::Not(reg[I])...}}; }
};

// D is a Highway tag, and I counts the registers: 0, 1, ...
template <class D, std::size_t... I>
struct Pack {
  using Tag = D;
  using Lane = hn::TFromD<D>;
  using Bits = Pack<hn::RebindToSigned<D>, I...>;
  using Truth = Mask<hn::RebindToSigned<D>, I...>;
  template <std::size_t>
  using Register = hn::Vec<D>;

  static constexpr std::size_t kRegisterLanes = hn::MaxLanes(D());
  static constexpr std::size_t kLanes = kRegisterLanes * sizeof...(I);

  // Mutable only because GCC keeps a const aggregate in memory instead of in registers.
  mutable hn::Vec<D> reg[sizeof...(I)];

  EXPSUM_INLINE Pack(Register<I>... registers) : reg{registers...} {}
  EXPSUM_INLINE Pack(Lane value) : reg{(void(I), hn::Set(D(), value))...} {}

  static EXPSUM_INLINE Pack load(const Lane* from) {
    return {hn::LoadU(D(), from + I * kRegisterLanes)...};
  }
  EXPSUM_INLINE void store(Lane* to) const {
    (hn::StoreU(reg[I], D(), to + I * kRegisterLanes), ...);
  }

  EXPSUM_INLINE Pack operator+(Pack b) const { return {rounded(lane_sum(reg[I], b.reg[I]))...}; }
  EXPSUM_INLINE Pack operator-(Pack b) const {
    return {rounded(lane_difference(reg[I], b.reg[I]))...};
  }
  EXPSUM_INLINE Pack operator*(Pack b) const { return {rounded(product(reg[I], b.reg[I]))...}; }
  EXPSUM_INLINE Pack operator/(Pack b) const { return {rounded(quotient(reg[I], b.reg[I]))...}; }
  EXPSUM_INLINE Pack operator-() const { return {hn::Neg(reg[I])...}; }
  EXPSUM_INLINE Pack operator&(Pack b) const { return {both_bits(reg[I], b.reg[I])...}; }
  EXPSUM_INLINE Pack operator|(Pack b) const { return {hn::Or(reg[I], b.reg[I])...}; }
  EXPSUM_INLINE Pack operator^(Pack b) const { return {hn::Xor(reg[I], b.reg[I])...}; }

  // Ordering a NaN raises the invalid flag: compare bits wherever one can occur.
  EXPSUM_INLINE Truth operator<(Pack b) const { return {{truth(hn::Lt(reg[I], b.reg[I]))...}}; }
  EXPSUM_INLINE Truth operator>(Pack b) const { return b < *this; }
  EXPSUM_INLINE Truth equals(Pack b) const { return {{truth(hn::Eq(reg[I], b.reg[I]))...}}; }

  static EXPSUM_INLINE hn::Vec<D> rounded(hn::Vec<D> v) {
    if constexpr (std::is_floating_point_v<Lane>) {
      return opaque(v);
    } else {
      return v;
    }
  }

 private:
  static EXPSUM_INLINE auto truth(hn::Mask<D> mask) {
    return hn::RebindMask(hn::RebindToSigned<D>(), mask);
  }
};

template <class D, std::size_t... I>
Pack<D, I...> pack_of(std::index_sequence<I...>);

template <class D, std::size_t kRegisters>
using PackOf = decltype(pack_of<D>(std::make_index_sequence<kRegisters>()));

// For one value, in every lane. GCC 12 miscompiles the masks of NEON's vectors of one double. Those
// of AVX-512 leave the rest of the register out, which would then raise flags of its own.
template <class T>
inline constexpr bool kFillsARegister = EXPSUM_AVX512 || (HWY_ARCH_ARM_A64 && kIsDouble<T>);

template <class T>
using SinglePack = PackOf<hn::CappedTag<T, kFillsARegister<T> ? 16 / sizeof(T) : 1>, 1>;

// One double twice. The second register forms polynomials in fewer steps, and so may round them
// otherwise. The compiler merges whatever the two have in common.
using TwinPack = PackOf<hn::CappedTag<double, 1>, 2>;

// The scalar target has that type for two different values.
template <class P>
inline constexpr bool kAreTwins = EXPSUM_AVX2&& std::is_same_v<P, TwinPack>;

template <class P>
using Lane = typename P::Lane;

template <class P>
using Bits = typename P::Bits;

// A parameter that takes its type from another one, and so accepts a plain number too.
template <class P>
using Like = std::type_identity_t<P>;

// The two arguments or the two results of a kernel, or the arrays that hold them.
template <class P>
struct Pair {
  P first;
  P second;
};

// The same for three or more.
template <class P, std::size_t kCount>
struct Tuple {
  P of[kCount];
};

// One pointer, value or pack, a Pair of two, or a Tuple of more.
template <class A, class... More>
EXPSUM_INLINE auto together(A first, More... more) {
  if constexpr (sizeof...(More) == 0) {
    return first;
  } else if constexpr (sizeof...(More) == 1) {
    return Pair<A>{first, more...};
  } else {
    return Tuple<A, 1 + sizeof...(More)>{{first, more...}};
  }
}

// The number of things that are together in an A.
template <class A>
inline constexpr std::size_t kParts = 1;
template <class P>
inline constexpr std::size_t kParts<Pair<P>> = 2;
template <class P, std::size_t kCount>
inline constexpr std::size_t kParts<Tuple<P, kCount>> = kCount;

template <class A>
concept Several = (kParts<A> > 1);

template <std::size_t kPlace, class A>
EXPSUM_INLINE auto part(A all) {
  if constexpr (kParts<A> == 1) {
    return all;
  } else if constexpr (kParts<A> > 2) {
    return all.of[kPlace];
  } else if constexpr (kPlace == 0) {
    return all.first;
  } else {
    return all.second;
  }
}

// a b + c: rounded once with FMA, twice without.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> mul_add(Pack<D, I...> a, Like<Pack<D, I...>> b, Like<Pack<D, I...>> c) {
  if constexpr (kHasFma && (sizeof...(I) == 1 || kAreTwins<Pack<D, I...>>)) {
    return {opaque(lone_mul_add(a.reg[I], b.reg[I], c.reg[I]))...};
  } else if constexpr (kHasFma) {
    return {opaque(hn::MulAdd(a.reg[I], b.reg[I], c.reg[I]))...};
  } else {
    return a * b + c;
  }
}

// a b - c
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> mul_sub(Pack<D, I...> a, Like<Pack<D, I...>> b, Like<Pack<D, I...>> c) {
  if constexpr (kHasFma) {
    return {opaque(hn::MulSub(a.reg[I], b.reg[I], c.reg[I]))...};
  } else {
    return a * b - c;
  }
}

// c - a b
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> neg_mul_add(Pack<D, I...> a, Like<Pack<D, I...>> b,
                                        Like<Pack<D, I...>> c) {
  if constexpr (kHasFma) {
    return {opaque(hn::NegMulAdd(a.reg[I], b.reg[I], c.reg[I]))...};
  } else {
    return c - a * b;
  }
}

// min and max take no NaN: the targets disagree on it, and x86 raises the invalid flag.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> min(Pack<D, I...> a, Like<Pack<D, I...>> b) {
#if HWY_TARGET == HWY_SCALAR
  return {hn::Set(D(), a.reg[I].raw < b.reg[I].raw ? a.reg[I].raw : b.reg[I].raw)...};
#else
  return {hn::Min(a.reg[I], b.reg[I])...};
#endif
}

template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> max(Pack<D, I...> a, Like<Pack<D, I...>> b) {
#if HWY_TARGET == HWY_SCALAR
  return {hn::Set(D(), a.reg[I].raw > b.reg[I].raw ? a.reg[I].raw : b.reg[I].raw)...};
#else
  return {hn::Max(a.reg[I], b.reg[I])...};
#endif
}

template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> floor(Pack<D, I...> a) {
  return {hn::Floor(a.reg[I])...};
}

template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> sqrt(Pack<D, I...> a) {
  return {opaque(root(a.reg[I]))...};
}

// About a / 3, for an integer a >= 0: only the leading half of its bits counts.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> rough_third(Pack<D, I...> a) {
  constexpr int kHalf = 4 * sizeof(hn::TFromD<D>);
  const auto third = hn::Set(D(), (hn::TFromD<D>{1} << kHalf) / 3);
  return {short_product(
      hn::BitCast(D(), hn::ShiftRight<kHalf>(hn::BitCast(hn::RebindToUnsigned<D>(), a.reg[I]))),
      third)...};
}

template <class D, std::size_t... I>
EXPSUM_INLINE Bits<Pack<D, I...>> bits(Pack<D, I...> a) {
  return {hn::BitCast(hn::RebindToSigned<D>(), a.reg[I])...};
}

// The floating-point numbers with these bits.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<hn::RebindToFloat<D>, I...> from_bits(Pack<D, I...> a) {
  return {opaque(hn::BitCast(hn::RebindToFloat<D>(), a.reg[I]))...};
}

template <int kCount, class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> shift_left(Pack<D, I...> a) {
  return {hn::ShiftLeft<kCount>(a.reg[I])...};
}

// Shifts zeros in.
template <int kCount, class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> shift_right(Pack<D, I...> a) {
  const hn::RebindToUnsigned<D> du;
  return {hn::BitCast(D(), hn::ShiftRight<kCount>(hn::BitCast(du, a.reg[I])))...};
}

template <class M, class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> select(M mask, Pack<D, I...> yes, Like<Pack<D, I...>> no) {
  using P = Pack<D, I...>;
  return {P::rounded(hn::IfThenElse(hn::RebindMask(D(), mask.reg[I]), yes.reg[I], no.reg[I]))...};
}

// a where mask holds, else +0. Cheaper than select before AVX-512.
template <class M, class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> only_if(M mask, Pack<D, I...> a) {
  using P = Pack<D, I...>;
  return {P::rounded(hn::IfThenElseZero(hn::RebindMask(D(), mask.reg[I]), a.reg[I]))...};
}

template <class M, class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> unless(M mask, Pack<D, I...> a) {
  using P = Pack<D, I...>;
  return {P::rounded(hn::IfThenZeroElse(hn::RebindMask(D(), mask.reg[I]), a.reg[I]))...};
}

template <class D, std::size_t... I>
EXPSUM_INLINE bool any(Mask<D, I...> mask) {
  hn::Mask<D> merged = mask.reg[0];
  ((merged = I == 0 ? merged : hn::Or(merged, mask.reg[I])), ...);
  return !hn::AllFalse(D(), merged);
}

template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> abs(Pack<D, I...> a) {
  return {hn::Abs(a.reg[I])...};
}

// min(|a|, |b|) or max(|a|, |b|), in one instruction on AVX-512. They take no NaN either.
template <bool kLarger, class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> extreme_magnitude(Pack<D, I...> a, Pack<D, I...> b) {
#if EXPSUM_AVX512
  constexpr int kUnsigned = kLarger ? 0b1011 : 0b1010;
  if constexpr (kBytes<D> == 64 && kIsDouble<hn::TFromD<D>>) {
    return {hn::Vec<D>{_mm512_range_pd(a.reg[I].raw, b.reg[I].raw, kUnsigned)}...};
  } else if constexpr (kBytes<D> == 64) {
    return {hn::Vec<D>{_mm512_range_ps(a.reg[I].raw, b.reg[I].raw, kUnsigned)}...};
  }
#endif
  return kLarger ? max(abs(a), abs(b)) : min(abs(a), abs(b));
}

template <class P>
EXPSUM_INLINE P larger_magnitude(P a, P b) {
  return extreme_magnitude<true>(a, b);
}

template <class P>
EXPSUM_INLINE P smaller_magnitude(P a, P b) {
  return extreme_magnitude<false>(a, b);
}

// min(|a|, b), for a constant b >= 0.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> min_magnitude(Pack<D, I...> a, Like<Pack<D, I...>> b) {
  return EXPSUM_AVX512 && kBytes<D> == 64 ? smaller_magnitude(a, b) : min(abs(a), b);
}

// a - b where mask holds, else a. AVX-512 masks the subtraction itself.
template <class M, class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> minus_if(M mask, Pack<D, I...> a, Pack<D, I...> b) {
#if EXPSUM_AVX512
  if constexpr (kBytes<D> == 64 && kIsDouble<hn::TFromD<D>>) {
    return {opaque(hn::Vec<D>{
        _mm512_mask_sub_pd(a.reg[I].raw, mask.reg[I].raw, a.reg[I].raw, b.reg[I].raw)})...};
  } else if constexpr (kBytes<D> == 64) {
    return {opaque(hn::Vec<D>{
        _mm512_mask_sub_ps(a.reg[I].raw, mask.reg[I].raw, a.reg[I].raw, b.reg[I].raw)})...};
  }
#endif
  return a - only_if(mask, b);
}

// A zero whose sign the optimiser cannot drop.
template <class P>
EXPSUM_INLINE P signed_zero(bool negative) {
  BitsOf<Lane<P>> sign = negative ? ~kMagnitudeMask<Lane<P>> : 0;
  asm("" : "+r"(sign));
  return from_bits(Bits<P>(sign));
}

// a, with its sign flipped where the sign bit of b is set.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> times_sign(Pack<D, I...> a, Like<Pack<D, I...>> b) {
#if EXPSUM_AVX512
  if constexpr (kBytes<D> == 64) {
    constexpr int kFirstXorBothOthers = 0x78;
    using Word = hn::Vec<hn::RebindToSigned<D>>;
    const Bits<Pack<D, I...>> sign = ~kMagnitudeMask<hn::TFromD<D>>;
    return from_bits(Bits<Pack<D, I...>>{Word{_mm512_ternarylogic_epi32(
        bits(a).reg[I].raw, bits(b).reg[I].raw, sign.reg[I].raw, kFirstXorBothOthers)}...});
  }
#endif
  return from_bits(bits(a) ^ (bits(b) & ~kMagnitudeMask<hn::TFromD<D>>));
}

// The same for a >= +0.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> with_sign(Pack<D, I...> a, Like<Pack<D, I...>> b) {
  if constexpr (EXPSUM_AVX512 && kBytes<D> == 64) {  // Highway's would overwrite its constant.
    return times_sign(a, b);
  }
  return {opaque(hn::CopySignToAbs(a.reg[I], b.reg[I]))...};
}

// Whether the sign bit is set.
template <class P>
EXPSUM_INLINE auto is_negative(P a) {
  return bits(a) < 0;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
