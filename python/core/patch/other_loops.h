// The loops that stand in for the hosts' complex ones, and for those with more arguments.
#pragma once

#include <bitset>

#include "python/core/patch/host_loops.h"

namespace expsum::python {

inline constexpr std::size_t kClasses = 5;

// 0 for a normal number, and then subnormal, zero, infinite and NaN.
template <class T>
std::size_t class_of(T part) {
  const auto size = kernels::bits_of(part) & kernels::kMagnitudeMask<T>;
  return size >= kernels::kInfinityBits<T>   ? (kernels::is_nan(part) ? 4 : 3)
         : size >= kernels::kExponentUnit<T> ? 0
         : size > 0                          ? 1
                                             : 2;
}

template <class T>
std::size_t class_of(detail::PartsOf<T> z) {
  return class_of(z.re) * kClasses + class_of(z.im);
}

// How many classes there are of these elements together.
template <class... T>
inline constexpr std::size_t kKindsOf = ((std::floating_point<T> ? kClasses : kClasses * kClasses) *
                                         ...);

template <std::floating_point T>
bool is_negative_or_infinite(T a) {
  return !kernels::is_nan(a) && (!kernels::is_width(a) || std::isinf(a));
}

template <class T>
bool has_strange_parameter(const HostLoop& host, int inputs, char** args, npy_intp count,
                           const npy_intp* steps) {
  if constexpr (std::floating_point<T>) {
    for (int which = inputs - host.parameters; which < inputs; ++which) {
      const auto values = operand<const T>(args, steps, static_cast<std::size_t>(which));
      for (npy_intp i = 0; i < (values.step == 0 ? std::min<npy_intp>(count, 1) : count); ++i) {
        if (is_negative_or_infinite(*(values + i))) {
          return true;
        }
      }
    }
  }
  return false;
}

// As in witnesses.h, the host is asked about one element of each kind whose result is not normal.
template <class T, class... X>
[[gnu::noinline]] void stand_in(
    const detail::Dispatched<detail::Entries<detail::In<X...>, detail::Out<T>>>& f,
    const HostLoop& host, char** args, npy_intp count,
    const npy_intp* steps) requires(!std::floating_point<T> || sizeof...(X) > 2) {
  if (has_strange_parameter<T>(host, sizeof...(X), args, count, steps)) {
    return host.function(args, &count, steps, host.data);
  }
  HostCalls calls(host);
  std::bitset<kKindsOf<T, X...>> is_met;
  const auto map = [&](std::span<const X>... x, std::span<T> y) {
    f.array(x.data()..., y.data(), y.size());
    for (std::size_t i = 0; i < y.size(); ++i) {
      if (std::size_t kind = class_of(y[i]); kind > 0) {
        ((kind = kind * kKindsOf<X> + class_of(x[i])), ...);
        if (!is_met[kind]) {
          is_met[kind] = true;
          calls.ask(x[i]...);
        }
      }
    }
  };
  [&]<std::size_t... I>(std::index_sequence<I...> /*arguments*/) {
    run(map, count, kept_operand<X>(args, steps, I, sizeof...(X))...,
        operand<T>(args, steps, sizeof...(X)));
  }
  (std::index_sequence_for<X...>());
  calls.clear_our_flags();
}

}  // namespace expsum::python
