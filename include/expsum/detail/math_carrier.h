/* How Clang comes to vectorise functions that it does not know.
 *
 * -fveclib=libmvec widens calls by name. One of its names is __pow_finite(x, y), which no compiler
 * calls any more. So erf(x) is inlined as __pow_finite(x, key), where the key holds the address of
 * a list of erf's symbols. That function, the *carrier*, and its vector variants are local to each
 * file, and only jump to the symbol for their width. */
#pragma once
#pragma GCC system_header

#include <expsum/detail/math_names.h>

/* With C's linkage, Clang 14 would drop the symbols that are given below. */
#ifdef __cplusplus
extern "C++" {
#endif

/* Nothing calls a variant until the vectoriser runs, so it is marked as used. */
#define EXPSUM_CARRIER(V, function, symbol)                            \
  static V function(V, V) __asm__(symbol)                              \
      __attribute__((__const__, __noinline__, __nomerge__, __used__)); \
  static V function(V expsum_x, V expsum_key)

/* The compiler may put calls of different functions side by side into one vector. */
#define EXPSUM_VECTOR_CARRIER(T, V, lanes, bits, symbol)                                      \
  static __attribute__((__noinline__, __cold__)) V V##_by_lanes(V expsum_x, V expsum_key) {   \
    for (int expsum_i = 0; expsum_i < (lanes); ++expsum_i) {                                  \
      expsum_x[expsum_i] =                                                                    \
          expsum_list_of_##T(expsum_key[expsum_i])->expsum_on_1(expsum_x[expsum_i]);          \
    }                                                                                         \
    return expsum_x;                                                                          \
  }                                                                                           \
  EXPSUM_CARRIER(V, V##_carrier, symbol) {                                                    \
    typedef long long expsum_words __attribute__((__vector_size__((bits) / 8)));              \
    V expsum_first = expsum_key;                                                              \
    for (int expsum_i = 1; expsum_i < (lanes); ++expsum_i) {                                  \
      expsum_first[expsum_i] = expsum_key[0];                                                 \
    }                                                                                         \
    const expsum_words expsum_differ = (expsum_words)expsum_first ^ (expsum_words)expsum_key; \
    return __builtin_ia32_ptestz##bits(expsum_differ, expsum_differ)                          \
               ? expsum_list_of_##T(expsum_key[0])->expsum_on_##lanes(expsum_x)               \
               : V##_by_lanes(expsum_x, expsum_key);                                          \
  }

/* A float has room for 32 bits of an address. The rest follow from another one of this file. */
#define EXPSUM_CARRIERS(T, name, narrow, wide)                                               \
  typedef T expsum_##T##narrow __attribute__((__vector_size__(16)));                         \
  typedef T expsum_##T##wide __attribute__((__vector_size__(32)));                           \
  struct expsum_symbols_of_##T {                                                             \
    T (*expsum_on_1)(T);                                                                     \
    expsum_##T##narrow (*expsum_on_##narrow)(expsum_##T##narrow);                            \
    expsum_##T##wide (*expsum_on_##wide)(expsum_##T##wide);                                  \
  };                                                                                         \
  static const struct expsum_symbols_of_##T* expsum_list_of_##T(T expsum_key) {              \
    static const char expsum_anchor = 0;                                                     \
    const __UINTPTR_TYPE__ expsum_near = (__UINTPTR_TYPE__)&expsum_anchor;                   \
    unsigned expsum_low;                                                                     \
    __builtin_memcpy(&expsum_low, &expsum_key, sizeof expsum_low);                           \
    return (const struct expsum_symbols_of_##T*)(expsum_near +                               \
                                                 (int)(expsum_low - (unsigned)expsum_near)); \
  }                                                                                          \
  EXPSUM_CARRIER(T, expsum_##T##_carrier, name) {                                            \
    return expsum_list_of_##T(expsum_key)->expsum_on_1(expsum_x);                            \
  }                                                                                          \
  EXPSUM_VECTOR_CARRIER(T, expsum_##T##narrow, narrow, 128, "_ZGVbN" #narrow "vv_" name)     \
  EXPSUM_VECTOR_CARRIER(T, expsum_##T##wide, wide, 256, "_ZGVdN" #wide "vv_" name)

EXPSUM_CARRIERS(double, "__pow_finite", 2, 4)
EXPSUM_CARRIERS(float, "__powf_finite", 4, 8)

#define EXPSUM_CARRY_AS(T, name, narrow, wide)                                                   \
  expsum_##T##narrow name##_narrow(expsum_##T##narrow) __asm__("_ZGVbN" #narrow "v_" #name);     \
  expsum_##T##wide name##_wide(expsum_##T##wide) __asm__("_ZGVdN" #wide "v_" #name);             \
  static const struct expsum_symbols_of_##T name##_symbols = {name, name##_narrow, name##_wide}; \
  extern __inline __attribute__((__gnu_inline__, __artificial__)) T name(T expsum_x)             \
      EXPSUM_NO_THROW {                                                                          \
    const __UINT64_TYPE__ expsum_address = (__UINTPTR_TYPE__)&name##_symbols;                    \
    T expsum_key;                                                                                \
    __builtin_memcpy(&expsum_key, &expsum_address, sizeof expsum_key);                           \
    return expsum_##T##_carrier(expsum_x, expsum_key);                                           \
  }
#define EXPSUM_CARRY(name)                          \
  EXPSUM_CARRY_AS(double, expsum_math_##name, 2, 4) \
  EXPSUM_CARRY_AS(float, expsum_math_##name##f, 4, 8)

#ifdef __cplusplus
}
extern "C" {
#endif

#include <expsum/detail/math_carried.h>

#undef EXPSUM_CARRIER
#undef EXPSUM_CARRIERS
#undef EXPSUM_CARRY
#undef EXPSUM_CARRY_AS
#undef EXPSUM_VECTOR_CARRIER

#ifdef __cplusplus
}
#endif
