// The loops that stand in for SciPy's distributions and Bessel functions.
//
// What SciPy gives and reports at the *edges* of a domain changes with its version. So elements
// that lie on an edge, or outside, go through its own loop, many at a time. They are known by our
// result, or where they are many, in advance by their arguments.
#pragma once

#include <algorithm>
#include <array>

#include "python/core/patch/edges.h"
#include "python/core/patch/host_loops.h"
#include "python/core/patch/relatives.h"

namespace expsum::python {

// Each part ends in packs that are not full, or that mix methods.
inline constexpr std::size_t kLawPartLength = 768;

// Some elements of a part, with their arguments side by side.
template <class T, std::size_t kArguments>
struct Batch {
  std::array<std::array<T, kLawPartLength>, kArguments> arguments;
  std::array<T, kLawPartLength> results;
  std::array<std::uint16_t, kLawPartLength> places;
  std::size_t count = 0;

  // One that is not wanted is written too, and later overwritten. That takes no branch.
  void add(std::size_t place, const std::array<T, kArguments>& values, bool is_wanted = true) {
    for (std::size_t k = 0; k < kArguments; ++k) {
      arguments[k][count] = values[k];
    }
    places[count] = static_cast<std::uint16_t>(place);
    count += is_wanted ? 1 : 0;
  }

  // Passes the arrays and their length to `compute`, and each place and result to `deliver`.
  void empty(const auto& compute, const auto& deliver) {
    if (count > 0) {
      std::apply([&](const auto&... x) { compute(x.data()..., results.data(), count); }, arguments);
    }
    for (std::size_t i = 0; i < count; ++i) {
      deliver(places[i], results[i]);
    }
    count = 0;
  }
};

template <const auto& kFunction>
inline constexpr auto kOnArrays = [](auto... arguments) { kFunction.array(arguments...); };

// The ufunc is our function as it stands.
template <const auto& kFunction>
struct Same {
  template <class T, class... X>
  static void compute(T* y, std::size_t count, const X*... x) {
    kFunction.array(x..., y, count);
  }
};

// It is one of relatives.h. kFunction is for double, whatever the loop's type.
template <const auto& kFunction, class Relative>
struct Related {
  using Questions = Batch<double, EntriesOf<kFunction>::kArguments>;

  template <class T, class... X>
  static void compute(T* y, std::size_t count, const X*... x) {
    Questions questions;
    for (std::size_t i = 0; i < count; ++i) {
      questions.add(i, Relative::question(x[i]...));
    }
    questions.empty(kOnArrays<kFunction>, [&](std::size_t i, double result) {
      if constexpr (requires { &Relative::answer; }) {
        result = Relative::answer(result, x[i]...);
      }
      y[i] = static_cast<T>(result);
    });
  }

  template <class T, class... X>
  static void compute(T* y, std::size_t count, const X*... x) requires requires {
    Relative::kMirror;
  }
  {
    std::array<Questions, 2> questions;
    const auto ask = [&](std::size_t i, bool mirrored) {
      questions[mirrored ? 1 : 0].add(i, Relative::question(x[i]..., mirrored));
    };
    for (std::size_t i = 0; i < count; ++i) {
      ask(i, Relative::is_mirrored(x[i]...));
    }
    for (const bool is_final : {false, true}) {
      const auto take = [&](bool mirrored) {
        return [&, mirrored](std::size_t i, double result) {
          if constexpr (requires { &Relative::answer; }) {
            if (!is_final && Relative::is_poor(result)) {
              ask(i, !mirrored);
            }
            result = Relative::answer(result, x[i]..., mirrored);
          }
          y[i] = static_cast<T>(result);
        };
      };
      questions[0].empty(kOnArrays<kFunction>, take(false));
      questions[1].empty(kOnArrays<Relative::kMirror>, take(true));
    }
  }
};

template <class T>
bool is_zero_or_not_finite(T x) {
  return size_of(x) == 0 || size_of(x) >= kernels::kInfinityBits<T>;
}

template <class Ours, class T, class... X>
class LawLoop {
 public:
  explicit LawLoop(const HostLoop& host) : calls_(host) {}

  void run_part(T* y, std::size_t count, const X*... x) {
    static const OurEdges kEdges;
    // Sorting the edges out first pays if a sample has several.
    std::size_t seen = 0;
    for (std::size_t i = 0; i < count; i += 1 + count / 16) {
      seen += kEdges.holds(x[i]...) ? 1 : 0;
    }
    const auto through_host = [this](auto... arrays) { calls_.ask_all(arrays...); };
    if (4 * seen < std::min<std::size_t>(count, 16)) {
      Ours::compute(y, count, x...);
      for (std::size_t i = 0; i < count; ++i) {
        examine(i, y[i], x[i]...);
      }
    } else if (kEdges.mark(marks_.data(), count, x...) < count) {
      run_unmarked(y, count, x...);
    } else {
      through_host(x..., y, count);
    }
    edges_.empty(through_host, [y](std::size_t i, T theirs) { y[i] = theirs; });
  }

  void finish() { calls_.clear_our_flags(); }

 private:
  using OurEdges = Edges<Ours, T, sizeof...(X)>;

  [[gnu::noinline]] void run_unmarked(T* y, std::size_t count, const X*... x) {
    Batch<T, sizeof...(X)> others;
    for (std::size_t i = 0; i < count; ++i) {
      edges_.add(i, {x[i]...}, marks_[i] != 0);
      others.add(i, {x[i]...}, marks_[i] == 0);
    }
    const auto compute = [](const X*... arguments, T* results, std::size_t length) {
      Ours::compute(results, length, arguments...);
    };
    others.empty(compute, [&](std::size_t i, T result) { examine(i, y[i] = result, x[i]...); });
  }

  void examine(std::size_t place, T result, X... x) {
    if (OurEdges::is_limit(result)) [[unlikely]] {
      if (kernels::is_nan(result) || (is_zero_or_not_finite(x) || ...)) {
        edges_.add(place, {x...});
      } else if (!is_normal(result) && !std::exchange(has_witness_, true)) {
        calls_.ask(x...);  // It may have an underflow or an overflow to report.
      }
    }
  }

  HostCalls calls_;
  Batch<T, sizeof...(X)> edges_;
  std::array<std::uint8_t, kLawPartLength> marks_;
  bool has_witness_ = false;
};

// I counts the ufunc's arguments.
template <class Ours, class T, std::size_t... I>
[[gnu::noinline]] void stand_in_for_law(const HostLoop& host, char** args, npy_intp count,
                                        const npy_intp* steps,
                                        std::index_sequence<I...> /*arguments*/) {
  LawLoop<Ours, T, std::conditional_t<true, T, decltype(I)>...> loop(host);
  const auto map = [&](std::conditional_t<true, std::span<const T>, decltype(I)>... x,
                       std::span<T> y) {
    for (std::size_t i = 0; i < y.size(); i += kLawPartLength) {
      loop.run_part(&y[i], std::min(kLawPartLength, y.size() - i), &x[i]...);
    }
  };
  const auto out = operand<T>(args, steps, sizeof...(I));
  run(map, count, kept(operand<const T>(args, steps, I), out)..., out);
  loop.finish();
}

}  // namespace expsum::python
