// sincos in the vector function ABI, where results go through pointers. `vvv` passes a pointer for
// each lane, in as many integer registers as the instruction set needs: first the sines', then the
// cosines'. `vl8l8` and `vl4l4` pass the starts of two arrays.

#include <cstdint>
#include <cstring>

#include "src/dropin/routes.h"

namespace expsum::dropin {

using Addresses2 = std::uint64_t __attribute__((vector_size(16)));
#ifdef __x86_64__
using Addresses4 = std::uint64_t __attribute__((vector_size(32)));
using Addresses8 = std::uint64_t __attribute__((vector_size(64)));
#endif

#define EXPSUM_LIST(...) __VA_ARGS__

// `parameters` declares the registers of addresses, and `names` lists them.
#define EXPSUM_SCATTERING(symbol, T, Vector, CALL, parameters, names)        \
  EXPSUM_DEFINE_AS(symbol, CALL, void, (Vector x, EXPSUM_LIST parameters)) { \
    constexpr std::size_t kLanes = sizeof x / sizeof(T);                     \
    const decltype(a) registers[] = {EXPSUM_LIST names};                     \
    T* to[2][kLanes];                                                        \
    static_assert(sizeof to == sizeof registers);                            \
    std::memcpy(to, registers, sizeof to);                                   \
    const auto [sines, cosines] = sincos_of(x);                              \
    for (std::size_t i = 0; i < kLanes; ++i) {                               \
      *to[0][i] = sines[i];                                                  \
      *to[1][i] = cosines[i];                                                \
    }                                                                        \
  }
#define EXPSUM_IN_2(symbol, T, Vector, CALL, A) \
  EXPSUM_SCATTERING(symbol, T, Vector, CALL, (A a, A b), (a, b))
#define EXPSUM_IN_4(symbol, T, Vector, CALL, A) \
  EXPSUM_SCATTERING(symbol, T, Vector, CALL, (A a, A b, A c, A d), (a, b, c, d))
#define EXPSUM_IN_8(symbol, T, Vector, CALL, A)                                        \
  EXPSUM_SCATTERING(symbol, T, Vector, CALL, (A a, A b, A c, A d, A e, A f, A g, A h), \
                    (a, b, c, d, e, f, g, h))

#define EXPSUM_LINEAR(symbol, T, Vector, CALL)                               \
  EXPSUM_DEFINE_AS(symbol, CALL, void, (Vector x, T * sines, T * cosines)) { \
    const Two<Vector> results = sincos_of(x);                                \
    std::memcpy(sines, &results.first, sizeof x);                            \
    std::memcpy(cosines, &results.second, sizeof x);                         \
  }

#define EXPSUM_DECLARE(Vector, CALL) \
  CALL Two<Vector> sincos_of(Vector x) asm("expsum_sincos" #Vector);

#if defined(__x86_64__) && EXPSUM_BITS == 512

EXPSUM_DECLARE(Double8, EXPSUM_CALL_512)
EXPSUM_DECLARE(Float16, EXPSUM_CALL_512)
EXPSUM_IN_2(_ZGVeN8vvv_sincos, double, Double8, EXPSUM_CALL_512, Addresses8)
EXPSUM_IN_4(_ZGVeN16vvv_sincosf, float, Float16, EXPSUM_CALL_512, Addresses8)

#elif defined(__x86_64__) && EXPSUM_BITS == 256

EXPSUM_DECLARE(Double4, EXPSUM_CALL_256)
EXPSUM_DECLARE(Float8, EXPSUM_CALL_256)
// AVX, the letter c, has integer registers of 128 bits only.
EXPSUM_IN_4(_ZGVcN4vvv_sincos, double, Double4, EXPSUM_CALL_256, Addresses2)
EXPSUM_IN_8(_ZGVcN8vvv_sincosf, float, Float8, EXPSUM_CALL_256, Addresses2)
EXPSUM_IN_2(_ZGVdN4vvv_sincos, double, Double4, EXPSUM_CALL_256, Addresses4)
EXPSUM_IN_4(_ZGVdN8vvv_sincosf, float, Float8, EXPSUM_CALL_256, Addresses4)

#elif defined(__x86_64__)

EXPSUM_DECLARE(Double2, EXPSUM_CALL_128)
EXPSUM_DECLARE(Float4, EXPSUM_CALL_128)
EXPSUM_IN_2(_ZGVbN2vvv_sincos, double, Double2, EXPSUM_CALL_128, Addresses2)
EXPSUM_IN_4(_ZGVbN4vvv_sincosf, float, Float4, EXPSUM_CALL_128, Addresses2)

#else

EXPSUM_DECLARE(Double2, EXPSUM_CALL_128)
EXPSUM_DECLARE(Float4, EXPSUM_CALL_128)

[[gnu::always_inline]] static inline Two<Float2> sincos_of(Float2 x) {
  const auto [sines, cosines] = sincos_of(twice(x));
  return {lower_half(sines), lower_half(cosines)};
}

EXPSUM_IN_2(_ZGVnN2vvv_sincos, double, Double2, EXPSUM_CALL_128, Addresses2)
EXPSUM_IN_2(_ZGVnN2vvv_sincosf, float, Float2, EXPSUM_CALL_128, Addresses2)
EXPSUM_IN_4(_ZGVnN4vvv_sincosf, float, Float4, EXPSUM_CALL_128, Addresses2)
EXPSUM_LINEAR(_ZGVnN2vl8l8_sincos, double, Double2, EXPSUM_CALL_128)
EXPSUM_LINEAR(_ZGVnN4vl4l4_sincosf, float, Float4, EXPSUM_CALL_128)

#endif

}  // namespace expsum::dropin
