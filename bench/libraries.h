// The peer libraries behind one set of names, on the widest vectors that the compiler flags allow.
#pragma once

#include <sleef.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>
#include <utility>

#include "tools/generated/names.h"

#ifdef __AVX2__
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include <xsimd/xsimd.hpp>
#endif

namespace expsum::bench {

struct Libm {
  static constexpr const char* kName = "libm";
  using Doubles = double;
  using Floats = float;

#define EXPSUM_FROM_LIBM(name, Kernel, letters, take)                         \
  static double name(take(double x, double y)) { return ::name(take(x, y)); } \
  static float name(take(float x, float y)) { return ::name##f(take(x, y)); }
  EXPSUM_LIBM_NAMES(EXPSUM_FROM_LIBM)  // NOLINT(concurrency-mt-unsafe)

  static auto rsqrt(auto x) { return 1 / std::sqrt(x); }
  static auto sincos(auto x) { return std::pair(std::sin(x), std::cos(x)); }
  static double floor(double x) { return std::floor(x); }
};

#ifdef __AVX2__

#ifdef __AVX512F__
inline constexpr std::size_t kVectorBytes = 64;
#define EXPSUM_SLEEF_DOUBLE(name, ulp) Sleef_##name##d8_##ulp##avx512f
#define EXPSUM_SLEEF_FLOAT(name, ulp) Sleef_##name##f16_##ulp##avx512f
#define EXPSUM_MVEC_DOUBLE(v, name) _ZGVeN8##v##_##name
#define EXPSUM_MVEC_FLOAT(v, name) _ZGVeN16##v##_##name##f
#define EXPSUM_FLOOR _mm512_floor_pd
#else
inline constexpr std::size_t kVectorBytes = 32;
#define EXPSUM_SLEEF_DOUBLE(name, ulp) Sleef_##name##d4_##ulp##avx2
#define EXPSUM_SLEEF_FLOAT(name, ulp) Sleef_##name##f8_##ulp##avx2
#define EXPSUM_MVEC_DOUBLE(v, name) _ZGVdN4##v##_##name
#define EXPSUM_MVEC_FLOAT(v, name) _ZGVdN8##v##_##name##f
#define EXPSUM_FLOOR _mm256_floor_pd
#endif

using DoubleVector = double __attribute__((vector_size(kVectorBytes)));
using FloatVector = float __attribute__((vector_size(kVectorBytes)));

using AddressVector = std::uintptr_t __attribute__((vector_size(kVectorBytes)));

#define EXPSUM_DECLARE(take, for_double, for_float)                     \
  extern "C" DoubleVector for_double(take(DoubleVector, DoubleVector)); \
  extern "C" FloatVector for_float(take(FloatVector, FloatVector));
#define EXPSUM_DECLARE_MVEC(name, Kernel, letters, take) \
  EXPSUM_DECLARE(take, EXPSUM_MVEC_DOUBLE(letters, name), EXPSUM_MVEC_FLOAT(letters, name))
EXPSUM_LIBMVEC_NAMES(EXPSUM_DECLARE_MVEC)
extern "C" void EXPSUM_MVEC_DOUBLE(vvv, sincos)(DoubleVector, AddressVector, AddressVector);
extern "C" void EXPSUM_MVEC_FLOAT(vvv, sincos)(FloatVector, AddressVector, AddressVector,
                                               AddressVector, AddressVector);

struct OnVectors {
  using Doubles = DoubleVector;
  using Floats = FloatVector;
};

// A library's result as one of our vectors, or as a pair of them.
template <class Vector>
auto as_ours(auto result) {
  if constexpr (sizeof result == sizeof(Vector)) {
    return Vector(result);
  } else {
    const auto [first, second] = result;
    return std::pair(Vector(first), Vector(second));
  }
}

// A library's function for both precisions, from the names of its two symbols.
#define EXPSUM_WRAP(name, take, for_double, for_float) \
  static auto name(take(Doubles x, Doubles y)) {       \
    return as_ours<Doubles>(for_double(take(x, y)));   \
  }                                                    \
  static auto name(take(Floats x, Floats y)) { return as_ours<Floats>(for_float(take(x, y))); }

#define EXPSUM_FROM_SLEEF(name, take, ulp) \
  EXPSUM_WRAP(name, take, EXPSUM_SLEEF_DOUBLE(name, ulp), EXPSUM_SLEEF_FLOAT(name, ulp))
#define EXPSUM_AT_U10(name, Kernel, letters, take) EXPSUM_FROM_SLEEF(name, take, u10)
#define EXPSUM_AT_U35(name, Kernel, letters, take) EXPSUM_FROM_SLEEF(name, take, u35)

// The u10 functions, or the nearest that there is.
struct Sleef : OnVectors {
  static constexpr const char* kName = "sleef";
  EXPSUM_U10_NAMES(EXPSUM_AT_U10)
  EXPSUM_FROM_SLEEF(sincos, EXPSUM_TAKE_1, u10)
  EXPSUM_FROM_SLEEF(erfc, EXPSUM_TAKE_1, u15)
  EXPSUM_FROM_SLEEF(hypot, EXPSUM_TAKE_2, u05)
  EXPSUM_FROM_SLEEF(sinpi, EXPSUM_TAKE_1, u05)
  EXPSUM_FROM_SLEEF(cospi, EXPSUM_TAKE_1, u05)
  EXPSUM_FROM_SLEEF(sincospi, EXPSUM_TAKE_1, u05)
  static Doubles floor(Doubles x) { return EXPSUM_FLOOR(x); }
};

struct SleefU35 : OnVectors {
  static constexpr const char* kName = "sleef-u35";
  EXPSUM_U35_NAMES(EXPSUM_AT_U35)
  EXPSUM_FROM_SLEEF(sincos, EXPSUM_TAKE_1, u35)
  EXPSUM_FROM_SLEEF(sincospi, EXPSUM_TAKE_1, u35)
};

struct Mvec : OnVectors {
  static constexpr const char* kName = "libmvec";
#define EXPSUM_FROM_MVEC(name, Kernel, letters, take) \
  EXPSUM_WRAP(name, take, EXPSUM_MVEC_DOUBLE(letters, name), EXPSUM_MVEC_FLOAT(letters, name))
  EXPSUM_LIBMVEC_NAMES(EXPSUM_FROM_MVEC)

  // It stores through a pointer for each lane, so it is given the output itself.
  static void sincos_into(Doubles x, double* sines, double* cosines) {
    EXPSUM_MVEC_DOUBLE(vvv, sincos)(x, addresses(sines), addresses(cosines));
  }
  static void sincos_into(Floats x, float* sines, float* cosines) {
    constexpr std::size_t kHalf = kVectorBytes / 8;
    EXPSUM_MVEC_FLOAT(vvv, sincos)
    (x, addresses(sines), addresses(sines + kHalf), addresses(cosines), addresses(cosines + kHalf));
  }

 private:
  template <class T>
  static AddressVector addresses(T* first) {
    AddressVector offsets{};
    for (std::size_t i = 0; i < kVectorBytes / 8; ++i) {
      offsets[i] = i * sizeof(T);
    }
    return offsets + reinterpret_cast<std::uintptr_t>(first);
  }
};

// Its gamma functions are left out: for some arguments they do not return.
struct Xsimd : OnVectors {
  static constexpr const char* kName = "xsimd";
#define EXPSUM_FROM_XSIMD(name, Kernel, letters, take)                                    \
  EXPSUM_WRAP(                                                                            \
      name, take, [](auto... v) { return raw(xsimd::name(xsimd::batch<double>(v)...)); }, \
      [](auto... v) { return raw(xsimd::name(xsimd::batch<float>(v)...)); })

  static auto raw(const auto& batch) { return batch.data; }
  template <class Batch>
  static auto raw(const std::pair<Batch, Batch>& both) {
    return std::pair(both.first.data, both.second.data);
  }

  EXPSUM_LIBMVEC_NAMES(EXPSUM_FROM_XSIMD)
  EXPSUM_FROM_XSIMD(sincos, , , EXPSUM_TAKE_1)
};

namespace hn = hwy::HWY_NAMESPACE;

struct Highway : OnVectors {
  static constexpr const char* kName = "highway";

  template <class Vector>
  using Tag = hn::ScalableTag<std::remove_cvref_t<decltype(Vector{}[0])>>;
  template <class Vector>
  static hn::Vec<Tag<Vector>> wrapped(Vector x) {
    return {x};
  }

#define EXPSUM_FROM_HIGHWAY(name, Name, letters, take)                \
  template <class Vector>                                             \
  static Vector name(take(Vector x, Vector y)) {                      \
    return hn::Name(Tag<Vector>(), take(wrapped(x), wrapped(y))).raw; \
  }
  EXPSUM_HIGHWAY_NAMES(EXPSUM_FROM_HIGHWAY)
#if HWY_MAJOR > 1 || HWY_MINOR >= 3
  EXPSUM_FROM_HIGHWAY(exp2, Exp2, , EXPSUM_TAKE_1)
  EXPSUM_FROM_HIGHWAY(atan2, Atan2, , EXPSUM_TAKE_2)
  EXPSUM_FROM_HIGHWAY(hypot, Hypot, , EXPSUM_TAKE_2)

  template <class Vector>
  static std::pair<Vector, Vector> sincos(Vector x) {
    hn::Vec<Tag<Vector>> sines;
    hn::Vec<Tag<Vector>> cosines;
    hn::SinCos(Tag<Vector>(), wrapped(x), sines, cosines);
    return {sines.raw, cosines.raw};
  }
#endif
};

#endif

template <class Library, class T>
using VectorOf = std::conditional_t<std::is_same_v<T, double>, typename Library::Doubles,
                                    typename Library::Floats>;

// The loop that a user of the library would write, with one padded call for the tail. The formula
// takes one or two vectors, and gives one or two; or it stores two through pointers.
template <class Library, class T, std::size_t kArguments = 1, class Formula>
auto looped(Formula formula) {
  return [formula](std::span<const T> x, std::span<T> y) {
    using Vector = VectorOf<Library, T>;
    constexpr std::size_t kLanes =
        sizeof(Vector) / sizeof(T);  // NOLINT(bugprone-sizeof-expression)
    const std::size_t length = x.size() / kArguments;
    const auto step = [&](std::size_t i, std::size_t count) __attribute__((always_inline)) {
      const auto load = [&](std::size_t at) {
        Vector v = count < kLanes ? Vector{} + x[at] : Vector{};
        std::memcpy(&v, x.data() + at, count * sizeof(T));
        return v;
      };
      const auto store = [&](std::size_t at, Vector v) {
        std::memcpy(y.data() + at, &v, count * sizeof(T));
      };
      if constexpr (kArguments == 2) {
        store(i, formula(load(i), load(length + i)));
      } else if constexpr (std::is_invocable_v<Formula, Vector, T*, T*>) {
        if (count == kLanes) {
          return formula(load(i), &y[i], &y[length + i]);
        }
        Vector spare[2];
        formula(load(i), reinterpret_cast<T*>(&spare[0]), reinterpret_cast<T*>(&spare[1]));
        store(i, spare[0]);
        store(length + i, spare[1]);
      } else if constexpr (requires { formula(Vector{}).second; }) {
        const auto [first, second] = formula(load(i));
        store(i, first);
        store(length + i, second);
      } else {
        store(i, formula(load(i)));
      }
    };
    std::size_t i = 0;
    for (; i + kLanes <= length; i += kLanes) {
      step(i, kLanes);
    }
    if (i < length) {
      step(i, length - i);
    }
  };
}

}  // namespace expsum::bench
