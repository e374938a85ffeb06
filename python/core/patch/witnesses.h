// How a patched call comes by the warnings and errors of the library that it stands in, its *host*.
//
// What a host reports depends on its version and on the processor, so it is asked. The suspect
// elements of a call fall into a few kinds, by their arguments and their result. One of each kind,
// its *witness*, goes through the host's own loop, which raises flags or reports errors as it would
// have. So an array full of underflows costs one scalar call, not one for each element.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>

#include "kernels/simd/format.h"
#include "python/core/patch/host.h"
#include "src/targets/screens.h"

namespace expsum::python {

// For one real argument, and then y is x, or for two.
template <class T>
class Witnesses {
 public:
  Witnesses(const HostLoop& host, bool has_two) : host_(host), has_two_(has_two) {}

  // For results that our kernel has just written. It gives zeros, and infinities that come of
  // infinities, the host's sign. At poles and outside a domain it gives SciPy's value.
  [[gnu::noinline]] void examine(const T* x, const T* y, T* out, std::size_t count) {
    const auto& screen = screen_of(x);
    std::array<std::uint16_t, kernels::kScreenedLength> places;
    for (std::size_t first = 0; first < count; first += places.size()) {
      const std::size_t suspects =
          screen.array(x + first, y + first, out + first, std::min(places.size(), count - first),
                       !host_.is_scipy && !host_.warns_of_quiet_nans, places.data());
      for (std::size_t k = 0; k < suspects; ++k) {
        const std::size_t i = first + places[k];
        note(x[i], y[i], out[i]);
      }
    }
  }

  // Replaces the flags that our kernels have raised with what the host has to say.
  void report() {
    if (kinds_ > 0) {
      ask_for_all();
    } else if (has_answer_) {
      calls_.clear_our_flags();
    }
  }

 private:
  // Of two arguments, the later class counts.
  enum Class : std::size_t {
    kOrdinary,
    kLarge,
    kTiny,
    kSubnormal,
    kZero,
    kInfinite,
    kQuietNan,
    kSignallingNan,
    kClasses
  };
  static constexpr std::size_t kKinds = 2 * kClasses * kClasses;

  struct Witness {
    T x;
    T y;
  };

  static const auto& screen_of(const double* /*x*/) { return detail::double_screen; }
  static const auto& screen_of(const float* /*x*/) { return detail::float_screen; }

  // By the bits, since comparing a NaN raises a flag.
  static kernels::BitsOf<T> size_of(T x) {
    return kernels::bits_of(x) & kernels::kMagnitudeMask<T>;
  }

  static Class class_of(T x) {
    using kernels::bits_of;
    const auto size = size_of(x);
    if (size >= kernels::kInfinityBits<T>) {
      const bool is_quiet = (size & kernels::kQuietBit<T>) != 0;
      return size == kernels::kInfinityBits<T> ? kInfinite : is_quiet ? kQuietNan : kSignallingNan;
    }
    if (size < bits_of(kernels::kTiny<T>)) {
      return size == 0 ? kZero : size < bits_of(kernels::kSmallestNormal<T>) ? kSubnormal : kTiny;
    }
    return size < bits_of(T{kernels::kLargeArgument}) ? kOrdinary : kLarge;
  }

  // The witness is the largest of its kind, as the one most likely to be beyond the host's range.
  void note(T x, T y, T& out) {
    const Class argument = std::max(class_of(x), class_of(y));
    const Class result = class_of(out);
    if ((host_.differs_on_short_path && result == kZero && argument != kLarge) ||
        (host_.is_scipy && result == kInfinite && argument == kInfinite)) {
      out = with_hosts_sign({x, y}, out);
      return;
    }
    const std::size_t kind = (argument * kClasses + result) * 2 + (kernels::bits_of(x) < 0 ? 1 : 0);
    if (host_.is_scipy && ((result == kQuietNan && argument < kQuietNan) ||
                           (result == kInfinite && argument == kZero))) {
      take_hosts_value(kind, {x, y}, out);
    } else if (!is_met_[kind]) {
      is_met_[kind] = true;
      witnesses_[kind] = {x, y};
      order_[kinds_++] = static_cast<std::uint8_t>(kind);
    } else if (size_of(x) > size_of(witnesses_[kind].x)) {
      witnesses_[kind] = {x, y};
    }
  }

  T ask(Witness at) { return has_two_ ? calls_.ask(at.x, at.y) : calls_.ask(at.x); }

  // An array with many of these tends to have them at one argument, so the last answer is kept.
  T hosts_value(Witness at) {
    using kernels::bits_of;
    if (!has_answer_ || bits_of(at.x) != bits_of(answer_at_.x) ||
        bits_of(at.y) != bits_of(answer_at_.y)) {
      has_answer_ = true;
      answer_at_ = at;
      answer_ = ask(at);
    }
    return answer_;
  }

  T with_hosts_sign(Witness x, T ours) {
    const T theirs = hosts_value(x);
    return size_of(theirs) == size_of(ours) ? theirs : ours;
  }

  // These are conventions, which change with the version: gamma(-1) is inf up to SciPy 1.14, and
  // NaN since. If the first of a kind agrees with ours, the others are not asked about.
  void take_hosts_value(std::size_t kind, Witness x, T& out) {
    if (!is_met_[kind]) {
      const T theirs = hosts_value(x);
      is_met_[kind] = kernels::bits_of(theirs) == kernels::bits_of(out) ||
                      (kernels::is_nan(theirs) && kernels::is_nan(out));
      out = is_met_[kind] ? out : theirs;
    }
  }

  [[gnu::noinline]] void ask_for_all() {
    for (std::size_t k = 0; k < kinds_; ++k) {
      ask(witnesses_[order_[k]]);
    }
  }

  HostLoop host_;
  bool has_two_;
  HostCalls calls_{host_};
  std::bitset<kKinds> is_met_;
  std::size_t kinds_ = 0;
  std::array<std::uint8_t, kKinds> order_;
  std::array<Witness, kKinds> witnesses_;
  bool has_answer_ = false;
  Witness answer_at_{};
  T answer_ = 0;
};

}  // namespace expsum::python
