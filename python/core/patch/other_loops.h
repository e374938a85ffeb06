// The loops that stand in for the hosts' complex ones, and for those with more arguments.
#pragma once

#include <array>

#include "python/core/patch/host_loops.h"

namespace expsum::python {

inline constexpr std::size_t kExaminedLength = 384;

// The classes of some elements, from those of their real parts.
template <class Element>
class Classes {
 public:
  static constexpr bool kIsReal = std::floating_point<Element>;
  static constexpr std::size_t kCount =
      kernels::kPartClasses * (kIsReal ? 1 : kernels::kPartClasses);

  Classes(const Element* elements, std::size_t count) {
    const auto* parts = reinterpret_cast<const T*>(elements);
    are_normal_ = !detail::screen_of(parts).template call<&detail::Screen<T>::classify>(
        parts, count * kParts, of_parts_.data());
  }

  [[nodiscard]] bool are_normal() const { return are_normal_; }

  std::size_t operator[](std::size_t i) const {
    const auto first = static_cast<std::size_t>(of_parts_[i * kParts]);
    return kIsReal ? first
                   : first * kernels::kPartClasses + static_cast<std::size_t>(of_parts_[2 * i + 1]);
  }

 private:
  static constexpr std::size_t kParts = kIsReal ? 1 : 2;
  using T = std::conditional_t<sizeof(Element) == 8 * kParts, double, float>;

  std::array<kernels::BitsOf<T>, kExaminedLength * kParts> of_parts_;
  bool are_normal_;
};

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
class OtherWitnesses {
 public:
  explicit OtherWitnesses(const HostLoop& host) : calls_(host) {}

  void examine(std::size_t count, const T* results, const X*... x) {
    if (count <= kFew && std::all_of(results, results + count, [](T y) { return is_normal(y); })) {
      return;
    }
    const Classes<T> of_results(results, count);
    if (of_results.are_normal()) {
      return;
    }
    [&](const Classes<X>&... of_arguments) {
      for (std::size_t i = 0; i < count; ++i) {
        std::size_t kind = of_results[i];
        ((kind = kind * Classes<X>::kCount + of_arguments[i]), ...);
        if (!is_met_[kind]) [[unlikely]] {
          is_met_[kind] = true;
          if (of_results[i] > 0) {
            calls_.ask(x[i]...);
          }
        }
      }
    }(Classes<X>(x, count)...);
  }

  void finish() { calls_.clear_our_flags(); }

 private:
  HostCalls calls_;
  std::array<bool, (Classes<T>::kCount * ... * Classes<X>::kCount)> is_met_{};
};

// For the runs of one or two elements that a random mask leaves. The host is asked about each whose
// result is not normal, except that NumPy has nothing to say of the zeros that come of a real
// number.
template <class Z>
void run_one_by_one(const RealFunction<Z, Z>& f, const HostLoop& host, char** args, npy_intp count,
                    const npy_intp* steps) {
  HostCalls calls(host);
  for (npy_intp i = 0; i < count; ++i) {
    const Z z = *(operand<const Z>(args, steps, 0) + i);
    const Z w = *(operand<Z>(args, steps, 1) + i) = f.value(z);
    const bool is_plain_real = !host.is_scipy && size_of(z.im) == 0 && is_normal(z.re) &&
                               (is_normal(w.re) || is_normal(w.im) || !is_large(z.re));
    if (!is_normal(w) && !is_plain_real) {
      calls.ask(z);
    }
  }
  calls.clear_our_flags();
}

template <class T, class... X>
[[gnu::noinline]] void stand_in(const RealFunction<T, X...>& f, const HostLoop& host, char** args,
                                npy_intp count,
                                const npy_intp* steps) requires(!std::floating_point<T> ||
                                                                sizeof...(X) > 2) {
  if constexpr (!std::floating_point<T>) {
    if (count <= 2) {
      return run_one_by_one(f, host, args, count, steps);
    }
  }
  if (has_strange_parameter<T>(host, sizeof...(X), args, count, steps)) {
    return host.run<sizeof...(X) + 1>(args, count, steps);
  }
  OtherWitnesses<T, X...> witnesses(host);
  const auto map = [&](std::span<const X>... x, std::span<T> y) {
    for (std::size_t i = 0; i < y.size(); i += kExaminedLength) {
      const std::size_t length = std::min(kExaminedLength, y.size() - i);
      const auto [paths, padding] = run_kernel(f, &y[i], length, &x[i]...);
      if (paths == detail::Paths::kGeneralToo) {
        witnesses.examine(length - padding, &y[i + padding], &x[i + padding]...);
      }
    }
  };
  [&]<std::size_t... I>(std::index_sequence<I...> /*arguments*/) {
    const auto out = operand<T>(args, steps, sizeof...(X));
    run(map, count, kept(operand<const X>(args, steps, I), out)..., out);
  }
  (std::index_sequence_for<X...>());
  witnesses.finish();
}

}  // namespace expsum::python
