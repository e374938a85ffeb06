/* The portable header against the library's pinned hashes. It is C99 and C++, and calls only puts.
 */

#include <expsum_portable.h>

#include "../../tools/generated/portable_names.h"
#include "../bits/pinned_inputs.h"

#ifdef __wasm__
int puts(const char* line);
#else
#include <stdio.h>
#endif

static const struct {
  const char* name;
  uint64_t hashes[2]; /* With FMA, and without. */
} kPins[] = {
#include "../bits/pins.inc"
};

static double doubles[kPinnedCount];
static float floats[kPinnedCount];

static int fails(const char* name, uint64_t hash) {
  for (size_t pin = 0; pin < sizeof kPins / sizeof *kPins; ++pin) {
    size_t i = 0;
    while (name[i] != 0 && name[i] == kPins[pin].name[i]) {
      ++i;
    }
    if (name[i] == kPins[pin].name[i] && hash == kPins[pin].hashes[0]) {
      return 0;
    }
  }
  puts(name);
  return 1;
}

/* The calls of tests/bits/generated/calls.inc, by the number of arguments. */
#define EXPSUM_AT_1(f, x) f((x)[i])
#define EXPSUM_AT_2(f, x) f((x)[i], (x)[shuffled_place(i, 1)])
#define EXPSUM_AT_3(f, x) f((x)[i], 0.75F, 0.125F)

#define EXPSUM_HASH(name, arguments)                                                              \
  static uint64_t hash_of_##name(void) {                                                          \
    uint64_t hash = 0;                                                                            \
    for (size_t i = 0; i < kPinnedCount; ++i) {                                                   \
      hash = hash_with(hash,                                                                      \
                       expsum_p_bits(EXPSUM_AT_##arguments(expsum_portable_##name, doubles)), 8); \
    }                                                                                             \
    for (size_t i = 0; i < kPinnedCount; ++i) {                                                   \
      hash = hash_with(                                                                           \
          hash, expsum_p_bitsf(EXPSUM_AT_##arguments(expsum_portable_##name##f, floats)), 4);     \
    }                                                                                             \
    return hash;                                                                                  \
  }
EXPSUM_PORTABLE_NAMES(EXPSUM_HASH)

/* It overwrites the inputs. */
static uint64_t hash_of_pair(void (*on_double)(double, double*, double*),
                             void (*on_float)(float, float*, float*)) {
  enum { kAngles = 6000, kCosines = kPinnedCount - kAngles };
  make_pinned_inputs(doubles, floats);
  for (size_t i = 0; i < kAngles; ++i) {
    on_double(doubles[i], &doubles[i], &doubles[kCosines + i]);
    on_float(floats[i], &floats[i], &floats[kCosines + i]);
  }
  uint64_t hash = 0;
  for (size_t i = 0; i < kPinnedCount; ++i) {
    hash = hash_with(hash, expsum_p_bits(doubles[i]), 8);
  }
  for (size_t i = 0; i < kPinnedCount; ++i) {
    hash = hash_with(hash, expsum_p_bitsf(floats[i]), 4);
  }
  return hash;
}

int main(void) {
  make_pinned_inputs(doubles, floats);
  int failures = 0;
#define EXPSUM_CHECK(name, arguments) failures += fails(#name, hash_of_##name());
  EXPSUM_PORTABLE_NAMES(EXPSUM_CHECK)
  failures += fails("sincos", hash_of_pair(expsum_portable_sincos, expsum_portable_sincosf));
  failures += fails("sincospi", hash_of_pair(expsum_portable_sincospi, expsum_portable_sincospif));
  puts(failures == 0 ? "All have the library's bits." : "These have other bits than the library.");
  return failures;
}
