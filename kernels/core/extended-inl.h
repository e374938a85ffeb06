// Products and sums that keep their rounding error.

#if defined(EXPSUM_KERNELS_CORE_EXTENDED_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_EXTENDED_INL_H
#undef EXPSUM_KERNELS_CORE_EXTENDED_INL_H
#else
#define EXPSUM_KERNELS_CORE_EXTENDED_INL_H
#endif

#include "../simd/pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// A number held as high + low, with low much the smaller.
template <class P>
struct Extended {
  P high;
  P low;
};

// a with the second half of its digits cleared: the product of two halves is exact.
template <class P>
EXPSUM_INLINE P leading_half(P a) {
  using T = Lane<P>;
  return a & from_bits(Bits<P>(-(BitsOf<T>{1} << (kFractionBits<T> / 2 + 1))));
}

template <class P>
EXPSUM_INLINE Extended<P> exact_product(P a, Like<P> b) {
  const P product = a * b;
  if constexpr (kHasFma) {
    return {product, mul_sub(a, b, product)};
  } else {
    const P a_high = leading_half(a);
    const P b_high = leading_half(b);
    const P a_low = a - a_high;
    const P b_low = b - b_high;
    return {product, (a_high * b_high - product) + a_high * b_low + a_low * b_high + a_low * b_low};
  }
}

// Without FMA, exact_product may round the last bit of a double's error. This does not, since its
// halves are rounded, and so both short enough.
template <class P>
EXPSUM_INLINE Extended<P> exact_square(P a) {
  if constexpr (kHasFma) {
    return exact_product(a, a);
  } else {
    const P high =
        leading_half(from_bits(bits(a) + (BitsOf<Lane<P>>{1} << kFractionBits<Lane<P>> / 2)));
    const P low = a - high;
    const P square = a * a;
    return {square, ((high * high - square) + (high + high) * low) + low * low};
  }
}

// a b + c where the sum cancels, so that the product must not be rounded. Without FMA it keeps half
// as many digits again as a Lane has, or with kFully twice as many.
template <bool kFully = false, class P>
EXPSUM_INLINE P cancelling_mul_add(P a, Like<P> b, Like<P> c) {
  if constexpr (kHasFma) {
    return mul_add(a, b, c);
  } else if constexpr (kFully) {
    const auto [product, error] = exact_product(a, b);
    return (product + c) + error;
  } else {
    const P a_high = leading_half(a);
    const P b_high = leading_half(b);
    return (a_high * b_high + c) + (a_high * (b - b_high) + (a - a_high) * b);
  }
}

// factor a² + c likewise, for a power of two as the factor.
template <class P>
EXPSUM_INLINE P cancelling_square_add(P a, Lane<P> factor, Like<P> c) {
  if constexpr (kHasFma) {
    return mul_add(a * factor, a, c);
  } else {
    const P high = leading_half(a);
    return (high * high * factor + c) + (a - high) * factor * (a + high);
  }
}

// c - a b, likewise.
template <bool kFully = false, class P>
EXPSUM_INLINE P cancelling_neg_mul_add(P a, Like<P> b, Like<P> c) {
  if constexpr (kHasFma) {
    return neg_mul_add(a, b, c);
  } else {
    return cancelling_mul_add<kFully>(-a, b, c);
  }
}

// a b + c where the product dominates, so that it must not be rounded, with or without FMA.
template <class P>
EXPSUM_INLINE P dominant_mul_add(P a, Like<P> b, Like<P> c) {
  if constexpr (kHasFma) {
    return mul_add(a, b, c);
  } else {
    const auto [product, error] = exact_product(a, b);
    return product + (c + error);
  }
}

// a + b, given that |a| >= |b| or that a is a multiple of b's last place.
template <class P>
EXPSUM_INLINE Extended<P> ordered_sum(P a, Like<P> b) {
  const P sum = a + b;
  return {sum, (a - sum) + b};
}

template <class P>
EXPSUM_INLINE Extended<P> exact_sum(P a, Like<P> b) {
  const P sum = a + b;
  const P b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

// a b + c, given that the result is within a factor of about two of c, or that c is 0.
template <class P>
EXPSUM_INLINE Extended<P> extended_mul_add(P a, Like<P> b, Like<P> c) {
  if constexpr (kHasFma) {
    const P high = mul_add(a, b, c);
    return {high, mul_add(a, b, c - high)};
  } else {
    const auto [product, error] = exact_product(a, b);
    const auto [high, low] = ordered_sum(c, product);
    return {high, low + error};
  }
}

// c - a b likewise, with one rounding that counts, even without FMA.
template <class P>
EXPSUM_INLINE P single_neg_mul_add(P a, Like<P> b, Like<P> c) {
  if constexpr (kHasFma) {
    return neg_mul_add(a, b, c);
  } else {
    const auto [high, low] = extended_mul_add(-a, b, c);
    return high + low;
  }
}

// a (high + low)
template <class P>
EXPSUM_INLINE Extended<P> extended_product(P a, Like<P> high, Like<P> low) {
  const auto [product, error] = exact_product(a, high);
  return {product, mul_add(a, low, error)};
}

// numerator - quotient denominator, for a quotient that is right to a few ULP.
template <class P>
EXPSUM_INLINE P division_rest(Extended<P> numerator, Extended<P> denominator, P quotient) {
  const P leading = cancelling_neg_mul_add<true>(quotient, denominator.high, numerator.high);
  return neg_mul_add(quotient, denominator.low, leading + numerator.low);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
