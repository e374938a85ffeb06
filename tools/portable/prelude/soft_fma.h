/* a b + c, rounded once, for processors without that instruction. It works on integers. */
typedef struct {
  uint64_t high, low;
  int exponent; /* That of the last bit. */
} expsum_p_wide;

/* The place of the leading bit, for x > 0. */
EXPSUM_P_HELPER int expsum_p_leading(uint64_t x) {
#if defined(EXPSUM_P_GNU) && !defined(__CUDA_ARCH__)
  return 63 - __builtin_clzll(x);
#else
  int place = 0;
  for (int step = 32; step > 0; step /= 2) {
    place += x >> (place + step) != 0 ? step : 0;
  }
  return place;
#endif
}

/* The size of a finite x other than 0, in 53 bits. */
EXPSUM_P_HELPER expsum_p_wide expsum_p_unpacked(uint64_t x) {
  const int field = (int)(x >> 52 & 0x7ff);
  const uint64_t fraction = x << 12 >> 12;
  const int shift = field != 0 ? 0 : 52 - expsum_p_leading(fraction);
  const expsum_p_wide size = {0, fraction << shift | 1ull << 52,
                              field + (field == 0) - shift - 1075};
  return size;
}

/* x with a larger exponent. The last bit is set if any that is lost was. */
EXPSUM_P_HELPER expsum_p_wide expsum_p_coarser(expsum_p_wide x, int exponent) {
  int shift = exponent - x.exponent < 127 ? exponent - x.exponent : 127;
  if (shift >= 64) {
    x.low = x.high | (x.low != 0);
    x.high = 0;
    shift -= 64;
  }
  x.low = x.low >> shift | x.high << 1 << (63 - shift) | (x.low << 1 << (63 - shift) != 0);
  x.high >>= shift;
  x.exponent = exponent;
  return x;
}

/* The bits of the nearest double, for x > 0. */
EXPSUM_P_HELPER uint64_t expsum_p_packed(expsum_p_wide x) {
  const int leading = x.high != 0 ? 64 + expsum_p_leading(x.high) : expsum_p_leading(x.low);
  const int last = x.exponent + leading - 52 > -1074 ? x.exponent + leading - 52 : -1074;
  const uint64_t quarters =
      last - 2 < x.exponent ? x.low << (x.exponent - last + 2) : expsum_p_coarser(x, last - 2).low;
  return last > 971 ? 0x7ffull << 52
                    : ((uint64_t)(last + 1074) << 52) + ((quarters + 1 + (quarters >> 2 & 1)) >> 2);
}

/* Of two sizes, in 125 or 126 bits. */
EXPSUM_P_HELPER expsum_p_wide expsum_p_product(expsum_p_wide a, expsum_p_wide b) {
  const uint64_t a1 = a.low >> 22, a0 = a.low << 10 & 0xffffffffu;
  const uint64_t b1 = b.low >> 22, b0 = b.low << 10 & 0xffffffffu;
  const uint64_t middle = a1 * b0 + a0 * b1 + (a0 * b0 >> 32);
  const expsum_p_wide product = {a1 * b1 + (middle >> 32), middle << 32 | (a0 * b0 & 0xffffffffu),
                                 a.exponent + b.exponent - 20};
  return product;
}

EXPSUM_P_FUNCTION double expsum_p_soft_fma(double a, double b, double c) {
  const uint64_t x = expsum_p_bits(a), y = expsum_p_bits(b), z = expsum_p_bits(c);
  const uint64_t finite = (0x7ffull << 53) - 1;
  if ((x << 1) - 1 >= finite || (y << 1) - 1 >= finite) {
    return a * b + c; /* The product is 0, infinite or NaN, and so exact. */
  }
  if ((z << 1) - 1 >= finite) {
    double product = a * b;
    EXPSUM_P_HIDE(double, product);
    return z << 1 == 0 ? product : c + c;
  }
  expsum_p_wide p = expsum_p_product(expsum_p_unpacked(x), expsum_p_unpacked(y));
  expsum_p_wide q = expsum_p_unpacked(z);
  q.high = q.low << 8;
  q.low = 0;
  q.exponent -= 72;
  /* Both end in 20 zeros. So bits are lost only where the two are too unlike to cancel. */
  const int exponent = p.exponent > q.exponent ? p.exponent : q.exponent;
  p = expsum_p_coarser(p, exponent);
  q = expsum_p_coarser(q, exponent);
  uint64_t sign = (x ^ y) >> 63;
  if (sign != z >> 63) {
    q.high = ~q.high + (q.low == 0);
    q.low = 0 - q.low;
  }
  p.low += q.low;
  p.high += q.high + (p.low < q.low);
  if (p.high >> 63 != 0) {
    p.high = ~p.high + (p.low == 0);
    p.low = 0 - p.low;
    sign ^= 1;
  }
  return (p.high | p.low) == 0 ? 0 : expsum_p_number(sign << 63 | expsum_p_packed(p));
}

/* The product is exact in double. An inexact sum is made odd, so that it rounds as the true one. */
EXPSUM_P_FUNCTION float expsum_p_soft_fmaf(float a, float b, float c) {
  const double product = (double)a * (double)b;
  double sum = product + (double)c;
  EXPSUM_P_HIDE(double, sum);
  double of_c = sum - product;
  EXPSUM_P_HIDE(double, of_c);
  double of_product = sum - of_c;
  EXPSUM_P_HIDE(double, of_product);
  double lost = product - of_product, also_lost = (double)c - of_c;
  EXPSUM_P_HIDE(double, lost);
  EXPSUM_P_HIDE(double, also_lost);
  const double error = lost + also_lost;
  const uint64_t is_inexact = error < 0 || error > 0;
  const uint64_t is_beyond = is_inexact & (expsum_p_bits(error) ^ expsum_p_bits(sum)) >> 63;
  return (float)expsum_p_number((expsum_p_bits(sum) - is_beyond) | is_inexact);
}
