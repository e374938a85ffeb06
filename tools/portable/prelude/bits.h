/* Each helper is there for double, and with an f for float. */
#define EXPSUM_P_ON_BITS(f, T, Word, Signed)                                                      \
  EXPSUM_P_HELPER Word expsum_p_bits##f(T x) {                                                    \
    union {                                                                                       \
      T number;                                                                                   \
      Word word;                                                                                  \
    } both;                                                                                       \
    both.number = x;                                                                              \
    return both.word;                                                                             \
  }                                                                                               \
  EXPSUM_P_HELPER T expsum_p_number##f(Word x) {                                                  \
    union {                                                                                       \
      T number;                                                                                   \
      Word word;                                                                                  \
    } both;                                                                                       \
    both.word = x;                                                                                \
    return both.number;                                                                           \
  }                                                                                               \
  EXPSUM_P_HELPER Word expsum_p_uselect##f(int holds, Word yes, Word no) {                        \
    return no ^ ((yes ^ no) & (0u - (Word)holds));                                                \
  }                                                                                               \
  EXPSUM_P_HELPER T expsum_p_select##f(int holds, T yes, T no) {                                  \
    return expsum_p_number##f(                                                                    \
        expsum_p_uselect##f(holds, expsum_p_bits##f(yes), expsum_p_bits##f(no)));                 \
  }                                                                                               \
  EXPSUM_P_HELPER Word expsum_p_umin##f(Word a, Word b) { return a < b ? a : b; }                 \
  EXPSUM_P_HELPER Word expsum_p_umax##f(Word a, Word b) { return a > b ? a : b; }                 \
  EXPSUM_P_HELPER Word expsum_p_imin##f(Word a, Word b) { return (Signed)a < (Signed)b ? a : b; } \
  EXPSUM_P_HELPER Word expsum_p_imax##f(Word a, Word b) { return (Signed)a > (Signed)b ? a : b; }
EXPSUM_P_ON_BITS(, double, uint64_t, int64_t)
EXPSUM_P_ON_BITS(f, float, uint32_t, int32_t)
