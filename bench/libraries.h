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

#include "src/dropin/generated/names.h"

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

#define EXPSUM_LIBM_Unary(name)                      \
  static double name(double x) { return ::name(x); } \
  static float name(float x) { return ::name##f(x); }
#define EXPSUM_LIBM_Binary(name) \
  static auto name(auto x, auto y) { return std::name(x, y); }
#define EXPSUM_LIBM_TwoResults(name)
#define EXPSUM_FROM_LIBM(Shape, name) EXPSUM_LIBM_##Shape(name)
  EXPSUM_LIBMVEC_NAMES(EXPSUM_FROM_LIBM)
  EXPSUM_LIBM_Unary(lgamma)  // NOLINT(concurrency-mt-unsafe)
      EXPSUM_LIBM_Unary(tgamma) static auto sincos(auto x) {
    return std::pair(std::sin(x), std::cos(x));
  }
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

#define EXPSUM_MVEC_Unary(name)                                      \
  extern "C" DoubleVector EXPSUM_MVEC_DOUBLE(v, name)(DoubleVector); \
  extern "C" FloatVector EXPSUM_MVEC_FLOAT(v, name)(FloatVector);
#define EXPSUM_MVEC_Binary(name)                                                    \
  extern "C" DoubleVector EXPSUM_MVEC_DOUBLE(vv, name)(DoubleVector, DoubleVector); \
  extern "C" FloatVector EXPSUM_MVEC_FLOAT(vv, name)(FloatVector, FloatVector);
#define EXPSUM_MVEC_TwoResults(name)                                                         \
  extern "C" void EXPSUM_MVEC_DOUBLE(vvv, name)(DoubleVector, AddressVector, AddressVector); \
  extern "C" void EXPSUM_MVEC_FLOAT(vvv, name)(FloatVector, AddressVector, AddressVector,    \
                                               AddressVector, AddressVector);
#define EXPSUM_DECLARE_MVEC(Shape, name) EXPSUM_MVEC_##Shape(name)
EXPSUM_LIBMVEC_NAMES(EXPSUM_DECLARE_MVEC)

struct OnVectors {
  using Doubles = DoubleVector;
  using Floats = FloatVector;
};

// A library's function for both precisions, from the names of its two symbols.
#define EXPSUM_WRAP_Unary(name, Vector, symbol) \
  static Vector name(Vector x) { return Vector(symbol(x)); }
#define EXPSUM_WRAP_Binary(name, Vector, symbol) \
  static Vector name(Vector x, Vector y) { return Vector(symbol(x, y)); }
#define EXPSUM_WRAP_TwoResults(name, Vector, symbol) \
  static std::pair<Vector, Vector> name(Vector x) {  \
    const auto [first, second] = symbol(x);          \
    return {Vector(first), Vector(second)};          \
  }
#define EXPSUM_WRAP(Shape, name, for_double, for_float) \
  EXPSUM_WRAP_##Shape(name, Doubles, for_double) EXPSUM_WRAP_##Shape(name, Floats, for_float)

#define EXPSUM_FROM_SLEEF(Shape, name, ulp) \
  EXPSUM_WRAP(Shape, name, EXPSUM_SLEEF_DOUBLE(name, ulp), EXPSUM_SLEEF_FLOAT(name, ulp))
#define EXPSUM_AT_U10(Shape, name) EXPSUM_FROM_SLEEF(Shape, name, u10)
#define EXPSUM_AT_U35(Shape, name) EXPSUM_FROM_SLEEF(Shape, name, u35)

// The u10 functions, or the nearest that there is.
struct Sleef : OnVectors {
  static constexpr const char* kName = "sleef";
  EXPSUM_U10_NAMES(EXPSUM_AT_U10)
  EXPSUM_FROM_SLEEF(Unary, erfc, u15)
  EXPSUM_FROM_SLEEF(Binary, hypot, u05)
  EXPSUM_FROM_SLEEF(Unary, sinpi, u05)
  EXPSUM_FROM_SLEEF(Unary, cospi, u05)
  static Doubles floor(Doubles x) { return EXPSUM_FLOOR(x); }
};

struct SleefU35 : OnVectors {
  static constexpr const char* kName = "sleef-u35";
  EXPSUM_U35_NAMES(EXPSUM_AT_U35)
};

struct Mvec : OnVectors {
  static constexpr const char* kName = "libmvec";
#define EXPSUM_FROM_MVEC_Unary(name) \
  EXPSUM_WRAP(Unary, name, EXPSUM_MVEC_DOUBLE(v, name), EXPSUM_MVEC_FLOAT(v, name))
#define EXPSUM_FROM_MVEC_Binary(name) \
  EXPSUM_WRAP(Binary, name, EXPSUM_MVEC_DOUBLE(vv, name), EXPSUM_MVEC_FLOAT(vv, name))
#define EXPSUM_FROM_MVEC_TwoResults(name)
#define EXPSUM_FROM_MVEC(Shape, name) EXPSUM_FROM_MVEC_##Shape(name)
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
#define EXPSUM_FROM_XSIMD(Shape, name)                                                     \
  EXPSUM_WRAP(                                                                             \
      Shape, name, [](auto... v) { return raw(xsimd::name(xsimd::batch<double>(v)...)); }, \
      [](auto... v) { return raw(xsimd::name(xsimd::batch<float>(v)...)); })

  static auto raw(const auto& batch) { return batch.data; }
  template <class Batch>
  static auto raw(const std::pair<Batch, Batch>& both) {
    return std::pair(both.first.data, both.second.data);
  }

  EXPSUM_LIBMVEC_NAMES(EXPSUM_FROM_XSIMD)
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

#define EXPSUM_FROM_HIGHWAY(name, Name)             \
  template <class Vector>                           \
  static Vector name(Vector x) {                    \
    return hn::Name(Tag<Vector>(), wrapped(x)).raw; \
  }
  EXPSUM_FROM_HIGHWAY(exp, Exp)
  EXPSUM_FROM_HIGHWAY(expm1, Expm1)
  EXPSUM_FROM_HIGHWAY(log, Log)
  EXPSUM_FROM_HIGHWAY(log2, Log2)
  EXPSUM_FROM_HIGHWAY(log10, Log10)
  EXPSUM_FROM_HIGHWAY(log1p, Log1p)
  EXPSUM_FROM_HIGHWAY(sinh, Sinh)
  EXPSUM_FROM_HIGHWAY(tanh, Tanh)
  EXPSUM_FROM_HIGHWAY(asinh, Asinh)
  EXPSUM_FROM_HIGHWAY(acosh, Acosh)
  EXPSUM_FROM_HIGHWAY(atanh, Atanh)
  EXPSUM_FROM_HIGHWAY(sin, Sin)
  EXPSUM_FROM_HIGHWAY(cos, Cos)
  EXPSUM_FROM_HIGHWAY(asin, Asin)
  EXPSUM_FROM_HIGHWAY(acos, Acos)
  EXPSUM_FROM_HIGHWAY(atan, Atan)
#if HWY_MAJOR > 1 || HWY_MINOR >= 3
  EXPSUM_FROM_HIGHWAY(exp2, Exp2)

  template <class Vector>
  static Vector atan2(Vector y, Vector x) {
    return hn::Atan2(Tag<Vector>(), wrapped(y), wrapped(x)).raw;
  }
  template <class Vector>
  static Vector hypot(Vector x, Vector y) {
    return hn::Hypot(Tag<Vector>(), wrapped(x), wrapped(y)).raw;
  }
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
