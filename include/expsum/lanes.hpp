// What eigen.hpp and simd.hpp share: each function as an object, and its call on a few lanes.
// Nothing here is part of the stable interface.
#pragma once

#include <expsum/standard.hpp>
// After the check of the standard.
#include <expsum/function_list.h>

#include <array>
#include <bit>
#include <expsum/functions.hpp>

// Calls X(type, lanes, prefix, suffix, ...) for each vector that this file can pass in a register.
#if defined(__linux__) && defined(__x86_64__)
#define EXPSUM_LANES_CONVENTION
#define EXPSUM_LANES_128(X, ...) \
  X(double, 2, "b", "", __VA_ARGS__) X(float, 4, "b", "f", __VA_ARGS__)
#elif defined(__linux__) && defined(__aarch64__)
#define EXPSUM_LANES_CONVENTION __attribute__((aarch64_vector_pcs))
#define EXPSUM_LANES_128(X, ...) \
  X(double, 2, "n", "", __VA_ARGS__) X(float, 4, "n", "f", __VA_ARGS__)
#else
#define EXPSUM_LANES_128(X, ...)
#endif
#if defined(__linux__) && defined(__x86_64__) && defined(__AVX__)
#define EXPSUM_LANES_256(X, ...) \
  X(double, 4, "c", "", __VA_ARGS__) X(float, 8, "c", "f", __VA_ARGS__)
#else
#define EXPSUM_LANES_256(X, ...)
#endif
#if defined(__linux__) && defined(__x86_64__) && defined(__AVX512F__)
#define EXPSUM_LANES_512(X, ...) \
  X(double, 8, "e", "", __VA_ARGS__) X(float, 16, "e", "f", __VA_ARGS__)
#else
#define EXPSUM_LANES_512(X, ...)
#endif
#define EXPSUM_LANES(...) \
  EXPSUM_LANES_128(__VA_ARGS__) EXPSUM_LANES_256(__VA_ARGS__) EXPSUM_LANES_512(__VA_ARGS__)

namespace expsum::detail::lanes {

template <class T>
concept Real = std::same_as<T, double> || std::same_as<T, float>;

template <class T, std::size_t kLanes>
struct Register {};

#define EXPSUM_REGISTER(T, kLanes, ...)                              \
  template <>                                                        \
  struct Register<T, kLanes> {                                       \
    using Type __attribute__((vector_size(kLanes * sizeof(T)))) = T; \
  };
EXPSUM_LANES(EXPSUM_REGISTER, )

namespace symbols {

#define EXPSUM_SYMBOL_Unary(T, kLanes, letter, suffix, name)                \
  EXPSUM_LANES_CONVENTION Register<T, kLanes>::Type name(                   \
      Register<T, kLanes>::Type) noexcept __asm__("_ZGV" letter "N" #kLanes \
                                                  "v_expsum_math_" #name suffix);
#define EXPSUM_SYMBOL_WithVariance EXPSUM_SYMBOL_Unary
#define EXPSUM_SYMBOL_Binary(T, kLanes, letter, suffix, name)               \
  EXPSUM_LANES_CONVENTION Register<T, kLanes>::Type name(                   \
      Register<T, kLanes>::Type,                                            \
      Register<T, kLanes>::Type) noexcept __asm__("_ZGV" letter "N" #kLanes \
                                                  "vv_expsum_math_" #name suffix);
#define EXPSUM_SYMBOL_TwoResults(...)
// The template fits no call. It makes sure that the name exists where there is no symbol.
#define EXPSUM_SYMBOLS(Shape, name, ...) \
  template <int>                         \
  void name();                           \
  EXPSUM_LANES(EXPSUM_SYMBOL_##Shape, name)
EXPSUM_FUNCTION_LIST(EXPSUM_SYMBOLS)

}  // namespace symbols

// `plain` is the function of the span API, for spans and for single values.
#define EXPSUM_OBJECT(Shape, name, Kernel, ...)                                                   \
  struct Kernel {                                                                                 \
    static auto plain(auto... arguments) { return expsum::name(arguments...); }                   \
    [[gnu::always_inline]] static auto on_registers(auto... x) -> decltype(symbols::name(x...)) { \
      return symbols::name(x...);                                                                 \
    }                                                                                             \
  };
EXPSUM_FUNCTION_LIST(EXPSUM_OBJECT)

template <class Function>
class WithVariance {
 public:
  // Throws for a bad variance now, rather than in the middle of an array.
  explicit WithVariance(double variance) : variance_(variance) { plain(std::span<double>()); }

  auto plain(auto... arguments) const { return Function::plain(arguments..., variance_); }

 private:
  double variance_;
};

template <class Function, class T, std::size_t kLanes, class... More>
concept HasSymbol = requires(const More&... more) {
  Function::on_registers(typename Register<T, kLanes>::Type{},
                         std::bit_cast<typename Register<T, kLanes>::Type>(more)...);
};

// One register goes to the library as it is, and anything else as a span. It is always inlined,
// since files that are compiled for other processors have other registers.
template <class Function, class T, std::size_t kLanes, class... More>
[[gnu::always_inline]] inline std::array<T, kLanes> apply(const Function& f,
                                                          const std::array<T, kLanes>& x,
                                                          const More&... more) {
  if constexpr (HasSymbol<Function, T, kLanes, More...>) {
    using Vector = typename Register<T, kLanes>::Type;
    return std::bit_cast<std::array<T, kLanes>>(
        f.on_registers(std::bit_cast<Vector>(x), std::bit_cast<Vector>(more)...));
  } else {
    std::array<T, kLanes> y;
    f.plain(std::span<const T>(x), std::span<const T>(more)..., std::span<T>(y));
    return y;
  }
}

}  // namespace expsum::detail::lanes

#undef EXPSUM_LANES
#undef EXPSUM_LANES_128
#undef EXPSUM_LANES_256
#undef EXPSUM_LANES_512
#undef EXPSUM_LANES_CONVENTION
#undef EXPSUM_OBJECT
#undef EXPSUM_REGISTER
#undef EXPSUM_SYMBOLS
#undef EXPSUM_SYMBOL_Binary
#undef EXPSUM_SYMBOL_TwoResults
#undef EXPSUM_SYMBOL_Unary
#undef EXPSUM_SYMBOL_WithVariance
