/* The inputs and the hash behind pins.inc. It is C without a library, for the portable header. */
#ifndef EXPSUM_TESTS_BITS_PINNED_INPUTS_H
#define EXPSUM_TESTS_BITS_PINNED_INPUTS_H

#include <stddef.h>
#include <stdint.h>

enum { kPinnedCount = 8 + 23 * 600, kTwisterWords = 312, kHalfCount = 65536 };

/* std::mt19937_64 */
struct Twister {
  uint64_t words[kTwisterWords];
  size_t next;
};

static inline void seed_twister(struct Twister* engine, uint64_t seed) {
  for (size_t i = 0; i < kTwisterWords; ++i) {
    engine->words[i] = seed;
    seed = 6364136223846793005U * (seed ^ seed >> 62) + i + 1;
  }
  engine->next = 0;
}

static inline uint64_t next_bits(struct Twister* engine) {
  const size_t i = engine->next;
  engine->next = (i + 1) % kTwisterWords;
  uint64_t x = (engine->words[i] >> 31 << 31) | (engine->words[engine->next] & 0x7FFFFFFF);
  x = engine->words[(i + 156) % kTwisterWords] ^ x >> 1 ^ (x % 2 * 0xB5026F5AA96619E9U);
  engine->words[i] = x;
  x ^= x >> 29 & 0x5555555555555555U;
  x ^= x << 17 & 0x71D67FFFEDA60000U;
  x ^= x << 37 & 0xFFF7EEE000000000U;
  return x ^ x >> 43;
}

/* Raw bit patterns, and fractions of every size from 2^-10 to 2^10, in stretches of one kind. */
static inline void make_pinned_inputs(double* doubles, float* floats) {
  const float first[8] = {0, -0.0F, 1, -1, 2, 0.5F, __builtin_inff(), -__builtin_inff()};
  for (size_t i = 0; i < 8; ++i) {
    *doubles++ = *floats++ = first[i];
  }
  struct Twister engine;
  seed_twister(&engine, 2026);
  for (int exponent = -12; exponent <= 10; ++exponent) {
    const float unit = 0x1p-65F * (float)(1 << (exponent + 12));
    for (int i = 0; i < 600; ++i, ++doubles, ++floats) {
      const uint64_t bits = next_bits(&engine);
      const uint32_t word = (uint32_t)bits;
      *doubles = (double)(bits >> 11) * (i < 300 ? unit : -unit);
      *floats = (float)*doubles;
      if (exponent < -10) {
        __builtin_memcpy(doubles, &bits, sizeof bits);
        __builtin_memcpy(floats, &word, sizeof word);
      }
    }
  }
}

/* Where the element i takes its second argument from, for the turn 1, or its third. */
static inline size_t shuffled_place(size_t i, size_t turn) {
  return (i * 7919 + (turn - 1) * 4001) % kPinnedCount;
}

static inline uint64_t hash_with(uint64_t hash, uint64_t word, size_t bytes) {
  for (size_t byte = 0; byte < bytes; ++byte) { /* The least significant first. */
    hash = (hash ^ (word >> 8 * byte & 0xFF)) * 0x100000001B3U;
  }
  return hash;
}

/* For the results of every input of 16 bits. It takes four at a time, since emulators run it too.
 */
static inline uint64_t hash_with_halves(uint64_t hash, const uint16_t* all) {
  for (const uint16_t* end = all + kHalfCount; all != end; all += 4) {
    hash ^= all[0] | (uint64_t)all[1] << 16 | (uint64_t)all[2] << 32 | (uint64_t)all[3] << 48;
    hash *= 0x9E3779B97F4A7C15U;
    hash ^= hash >> 29;
  }
  return hash;
}

#endif
