// The peer libraries behind one set of names, on the widest vectors that the compiler flags allow.
#pragma once

#include <sleef.h>

#include <cmath>
#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>
#include <utility>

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

  static auto erf(auto x) { return std::erf(x); }
  static auto erfc(auto x) { return std::erfc(x); }
  static auto exp(auto x) { return std::exp(x); }
  static auto log(auto x) { return std::log(x); }
  static double cos(double x) { return std::cos(x); }
  static std::pair<double, double> sincos(double x) { return {std::sin(x), std::cos(x)}; }
  static double floor(double x) { return std::floor(x); }
};

#ifdef __AVX2__

#ifdef __AVX512F__
inline constexpr std::size_t kVectorBytes = 64;
#define EXPSUM_SLEEF_DOUBLE(name, ulp) Sleef_##name##d8_##ulp##avx512f
#define EXPSUM_SLEEF_FLOAT(name, ulp) Sleef_##name##f16_##ulp##avx512f
#define EXPSUM_MVEC_DOUBLE(name) _ZGVeN8v_##name
#define EXPSUM_MVEC_FLOAT(name) _ZGVeN16v_##name##f
#define EXPSUM_FLOOR _mm512_floor_pd
#else
inline constexpr std::size_t kVectorBytes = 32;
#define EXPSUM_SLEEF_DOUBLE(name, ulp) Sleef_##name##d4_##ulp##avx2
#define EXPSUM_SLEEF_FLOAT(name, ulp) Sleef_##name##f8_##ulp##avx2
#define EXPSUM_MVEC_DOUBLE(name) _ZGVdN4v_##name
#define EXPSUM_MVEC_FLOAT(name) _ZGVdN8v_##name##f
#define EXPSUM_FLOOR _mm256_floor_pd
#endif

using DoubleVector = double __attribute__((vector_size(kVectorBytes)));
using FloatVector = float __attribute__((vector_size(kVectorBytes)));

#define EXPSUM_FOUR_FUNCTIONS(X) X(erf, u10) X(erfc, u15) X(exp, u10) X(log, u10)

#define EXPSUM_DECLARE_MVEC(name, ulp)                            \
  extern "C" DoubleVector EXPSUM_MVEC_DOUBLE(name)(DoubleVector); \
  extern "C" FloatVector EXPSUM_MVEC_FLOAT(name)(FloatVector);
EXPSUM_FOUR_FUNCTIONS(EXPSUM_DECLARE_MVEC)

struct OnVectors {
  using Doubles = DoubleVector;
  using Floats = FloatVector;
};

#define EXPSUM_FROM_SLEEF(name, ulp)                                           \
  static Doubles name(Doubles x) { return EXPSUM_SLEEF_DOUBLE(name, ulp)(x); } \
  static Floats name(Floats x) { return EXPSUM_SLEEF_FLOAT(name, ulp)(x); }

struct Sleef : OnVectors {
  static constexpr const char* kName = "sleef";
  EXPSUM_FOUR_FUNCTIONS(EXPSUM_FROM_SLEEF)
  EXPSUM_FROM_SLEEF(cos, u10)
  static std::pair<Doubles, Doubles> sincos(Doubles x) {
    const auto both = EXPSUM_SLEEF_DOUBLE(sincos, u10)(x);
    return {both.x, both.y};
  }
  static Doubles floor(Doubles x) { return EXPSUM_FLOOR(x); }
};

// Of our functions, only log has a u35 version.
struct SleefU35 : OnVectors {
  static constexpr const char* kName = "sleef-u35";
  EXPSUM_FROM_SLEEF(log, u35)
};

struct Mvec : OnVectors {
  static constexpr const char* kName = "libmvec";
#define EXPSUM_FROM_MVEC(name, ulp)                                      \
  static Doubles name(Doubles x) { return EXPSUM_MVEC_DOUBLE(name)(x); } \
  static Floats name(Floats x) { return EXPSUM_MVEC_FLOAT(name)(x); }
  EXPSUM_FOUR_FUNCTIONS(EXPSUM_FROM_MVEC)
};

struct Xsimd : OnVectors {
  static constexpr const char* kName = "xsimd";
#define EXPSUM_FROM_XSIMD(name, ulp)                                                   \
  static Doubles name(Doubles x) { return xsimd::name(xsimd::batch<double>(x)).data; } \
  static Floats name(Floats x) { return xsimd::name(xsimd::batch<float>(x)).data; }
  EXPSUM_FOUR_FUNCTIONS(EXPSUM_FROM_XSIMD)
};

struct Highway : OnVectors {
  static constexpr const char* kName = "highway";
#define EXPSUM_FROM_HIGHWAY(name, Name, Vector, T)   \
  static Vector name(Vector x) {                     \
    namespace hn = hwy::HWY_NAMESPACE;               \
    const hn::ScalableTag<T> d;                      \
    return hn::Name(d, hn::Vec<decltype(d)>{x}).raw; \
  }
  EXPSUM_FROM_HIGHWAY(exp, Exp, Doubles, double)
  EXPSUM_FROM_HIGHWAY(exp, Exp, Floats, float)
  EXPSUM_FROM_HIGHWAY(log, Log, Doubles, double)
  EXPSUM_FROM_HIGHWAY(log, Log, Floats, float)
};

#endif

template <class Library, class T>
using VectorOf = std::conditional_t<std::is_same_v<T, double>, typename Library::Doubles,
                                    typename Library::Floats>;

// The loop that a user of the library would write, with one padded call for the tail.
template <class Library, class T, class Formula>
auto looped(Formula formula) {
  return [formula](std::span<const T> x, std::span<T> y) {
    using Vector = VectorOf<Library, T>;
    constexpr std::size_t kLanes =
        sizeof(Vector) / sizeof(T);  // NOLINT(bugprone-sizeof-expression)
    const auto step = [&](std::size_t i, std::size_t count, Vector v) {
      std::memcpy(&v, x.data() + i, count * sizeof(T));
      v = formula(v);
      std::memcpy(y.data() + i, &v, count * sizeof(T));
    };
    std::size_t i = 0;
    for (; i + kLanes <= x.size(); i += kLanes) {
      step(i, kLanes, Vector{});
    }
    if (i < x.size()) {
      step(i, x.size() - i, Vector{} + x[i]);
    }
  };
}

}  // namespace expsum::bench
