// Floats as doubles, and back. A pack of whole registers of floats makes two of doubles, each with
// as many registers.

#if defined(EXPSUM_KERNELS_SIMD_WIDTHS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_WIDTHS_INL_H
#undef EXPSUM_KERNELS_SIMD_WIDTHS_INL_H
#else
#define EXPSUM_KERNELS_SIMD_WIDTHS_INL_H
#endif

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR

// A register holds one lane of either type, so the second pack is a copy that nothing reads.
template <class D, std::size_t... I>
EXPSUM_INLINE auto widened(Pack<D, I...> x) {
  using Wide = hn::ScalableTag<double>;
  const Pack<Wide, I...> all{opaque(hn::Set(Wide(), x.reg[I].raw))...};
  return together(all, all);
}

// Highway's conversion would stop at the largest float.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<hn::ScalableTag<float>, I...> narrowed(Pair<Pack<D, I...>> v) {
  return {opaque(hn::Set(hn::ScalableTag<float>(), static_cast<float>(v.first.reg[I].raw)))...};
}

template <bool kLeading, class D, std::size_t... I>
EXPSUM_INLINE Pack<hn::ScalableTag<std::int32_t>, I...> words(Pair<Pack<D, I...>> v) {
  return {
      hn::Set(hn::ScalableTag<std::int32_t>(),
              static_cast<std::int32_t>(bits_of(v.first.reg[I].raw) >> (kLeading ? 32 : 0)))...};
}

#else

// A signalling NaN raises the invalid flag.
template <class D, std::size_t... I>
EXPSUM_INLINE auto widened(Pack<D, I...> x) {
  using Wide = hn::ScalableTag<double>;
  const hn::Half<D> half;
  return together(
      Pack<Wide, I...>{opaque(hn::PromoteTo(Wide(), hn::LowerHalf(half, x.reg[I])))...},
      Pack<Wide, I...>{opaque(hn::PromoteTo(Wide(), hn::UpperHalf(half, x.reg[I])))...});
}

template <class D, std::size_t... I>
EXPSUM_INLINE Pack<hn::ScalableTag<float>, I...> narrowed(Pair<Pack<D, I...>> v) {
  const hn::Rebind<float, D> half;
  return {opaque(hn::Combine(hn::ScalableTag<float>(), hn::DemoteTo(half, v.second.reg[I]),
                             hn::DemoteTo(half, v.first.reg[I])))...};
}

// The leading or trailing 32 bits of each double, in the lane of its float.
template <bool kLeading, class D, std::size_t... I>
EXPSUM_INLINE Pack<hn::ScalableTag<std::int32_t>, I...> words(Pair<Pack<D, I...>> v) {
  const hn::ScalableTag<std::int32_t> d;
  if constexpr (kLeading) {
    return {hn::ConcatOdd(d, hn::BitCast(d, v.second.reg[I]), hn::BitCast(d, v.first.reg[I]))...};
  } else {
    return {hn::ConcatEven(d, hn::BitCast(d, v.second.reg[I]), hn::BitCast(d, v.first.reg[I]))...};
  }
}

#endif

// f of both packs, taken as one so that their chains of instructions overlap.
template <class D, std::size_t... I, class F>
EXPSUM_INLINE Pair<Pack<D, I...>> in_step(Pair<Pack<D, I...>> v, const F& f) {
  constexpr std::size_t kCount = sizeof...(I);
  const auto both = f(PackOf<D, 2 * kCount>{v.first.reg[I]..., v.second.reg[I]...});
  return {{both.reg[I]...}, {both.reg[kCount + I]...}};
}

// The trailing words in any order, which spares AVX2 a permute.
template <class D, std::size_t... I>
EXPSUM_INLINE auto unordered_trailing_words(Pair<Pack<D, I...>> v) {
#if EXPSUM_AVX2 && !EXPSUM_AVX512
  using Narrow = hn::ScalableTag<float>;
  return bits(Pack<Narrow, I...>{hn::Vec<Narrow>{_mm256_shuffle_ps(
      _mm256_castpd_ps(v.first.reg[I].raw), _mm256_castpd_ps(v.second.reg[I].raw), 0x88)}...});
#else
  return words<false>(v);
#endif
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
