// How a patched call comes by the warnings and errors of the library that it stands in, its *host*.
//
// What a host reports depends on its version and on the processor, so it is asked. The suspect
// elements of a call fall into a few kinds. The first of each kind, its *witness*, goes through the
// host's own loop, which raises flags or reports errors as it would have. That settles the kind,
// and the screen passes over the rest of it in vectors.
#pragma once

#include <algorithm>
#include <array>

#include "python/core/patch/host.h"
#include "python/core/patch/kinds.h"
#include "src/targets/screens.h"

namespace expsum::python {

// So many elements are too few for vectors. A random mask cuts an array into such runs.
inline constexpr std::size_t kFew = 4;

template <class T>
bool is_large(T x) {
  return size_of(x) >= kernels::bits_of(T{kLargeArgument});
}

// Whether the least and the greatest argument are witnesses too, if they are large. They are the
// most likely to be beyond the range of SciPy's formula.
inline bool tracks_extremes(const HostTraits& host, bool has_two) {
  return host.is_scipy && !has_two;
}

template <class T>
bool needs_a_look(T x, T result, bool tracks_extremes) {
  return kernels::is_suspect(x, result) || (tracks_extremes && is_large(x));
}

// NumPy has nothing to say of a quiet NaN that passes through, or of a zero with a finite result.
inline bool is_harmless_in_numpy(Class x, Class argument, Class result) {
  return argument == Class::kQuietNan ||
         (x == Class::kZero && argument == x && result < Class::kInfinite);
}

// For one real argument, and then y is x, or for two.
template <class T>
class Witnesses {
 public:
  Witnesses(const HostLoop& host, bool has_two) : host_(host), has_two_(has_two), calls_(host) {}

  // For results that our kernel has just written. It gives zeros, and infinities that come of
  // infinities, the host's sign. At poles and outside a domain it gives SciPy's value.
  [[gnu::noinline]] void examine(const kernels::Elements<T>& all) {
    has_examined_ = true;
    const auto& screen = detail::screen_of(all.x);
    for (std::size_t i = 0; i < all.count; ++i) {
      if (all.count - i > kFew) {
        i +=
            screen.array(kernels::Elements<T>{all.x + i, all.y + i, all.results + i, all.count - i},
                         settled_.boxes(), tracks_extremes(host_, has_two_) ? &extremes_ : nullptr);
        if (i == all.count) {
          break;
        }
      } else if (!is_unsettled(all.x[i], all.y[i], all.results[i])) {
        continue;
      }
      settle(all.x[i], all.y[i], all.results[i]);
    }
    for (std::size_t k = 0; k < changes_; ++k) {
      screen.template call<&detail::Screen<T>::replace>(all, changed_[k].box, changed_[k].value);
    }
  }

  // The same for one element, which costs next to nothing unless it is suspect.
  T examined(T x, T y, T result) {
    if (needs_a_look(x, result, tracks_extremes(host_, has_two_))) [[unlikely]] {
      return examined_in_full(x, y, result);
    }
    return result;
  }

  // Leaves only the host's flags.
  void finish() {
    if (has_examined_) {
      finish_in_full();
    }
  }

 private:
  struct Change {
    kernels::Box<T> box;
    T value;
  };

  [[gnu::noinline]] T examined_in_full(T x, T y, T result) {
    examine({&x, &y, &result, 1});
    return result;
  }

  // What the screen does, for one element.
  bool is_unsettled(T x, T y, T result) {
    if (tracks_extremes(host_, has_two_) && is_large(x) && size_of(x) < kernels::kInfinityBits<T>) {
      extremes_ = {std::min(extremes_.least, x), std::max(extremes_.greatest, x)};
    }
    return kernels::is_suspect(x, result) && !settled_.holds(x, y, result);
  }

  // Whether the host's value counts. Those at poles and outside a domain are conventions, which
  // change with the version: gamma(-1) is inf up to SciPy 1.14, and NaN since.
  [[nodiscard]] bool prevails(T theirs, T ours, Class argument, Class result) const {
    using enum Class;
    if (kernels::bits_of(theirs) == kernels::bits_of(ours)) {
      return false;
    }
    if (size_of(theirs) == size_of(ours)) {
      return (host_.differs_on_short_path && result == kZero && argument != kLarge) ||
             (host_.is_scipy && result == kInfinite && argument <= kInfinite && argument >= kZero);
    }
    return host_.is_scipy &&
           ((result == kInfinite && argument == kZero) ||
            (result == kQuietNan && argument < result && !kernels::is_nan(theirs)));
  }

  void settle(T x, T y, T& ours) {
    const auto [x_class, xs] = classified(x);
    const auto [y_class, ys] = classified(std::bit_cast<T>(size_of(y)));
    const auto [result, results] = classified(ours);
    const Class argument = std::max(x_class, y_class);
    constexpr kernels::BitRange<T> kAnySize = {0, kernels::kMagnitudeMask<T>};
    const kernels::Box<T> kind = {xs, has_two_ ? ys : kAnySize, results};
    if (host_.is_scipy || host_.warns_of_quiet_nans ||
        !is_harmless_in_numpy(x_class, argument, result)) {
      const T theirs = has_two_ ? calls_.ask(x, y) : calls_.ask(x);
      if (x_class == Class::kLarge) {
        asked_ = {std::min(asked_.least, x), std::max(asked_.greatest, x)};
      }
      if (prevails(theirs, ours, argument, result)) {
        if (changes_ == changed_.size()) {  // Then each element of the kind is asked about.
          ours = theirs;
          return;
        }
        changed_[changes_++] = {kind, theirs};
      }
    }
    settled_.add(kind);
  }

  [[gnu::noinline]] void finish_in_full() {
    for (const T x : {extremes_.least, extremes_.greatest}) {
      if (is_large(x) && x != asked_.least && x != asked_.greatest) {
        calls_.ask(x);
      }
    }
    calls_.clear_our_flags();
  }

  const HostLoop& host_;
  bool has_two_;
  bool has_examined_ = false;
  HostCalls calls_;
  kernels::Extremes<T> extremes_;
  kernels::Extremes<T> asked_;
  std::size_t changes_ = 0;
  std::array<Change, 16> changed_;
  Settled<T> settled_;
};

}  // namespace expsum::python
