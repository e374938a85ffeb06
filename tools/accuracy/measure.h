// Finds the largest error of an implementation, in units in the last place of the true value.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "kernels/simd/format.h"
#include "tools/accuracy/catalog.h"

namespace expsum::accuracy {

// The ULP of a T of that size, or of `floor` if that is more.
template <class T, class R>
R ulp_of(R value, double floor) {
  using Limits = std::numeric_limits<T>;
  const R size = std::clamp<R>(std::abs(value), std::max<R>(floor, Limits::min()), Limits::max());
  const R binade =
      std::bit_cast<T>(kernels::bits_of(static_cast<T>(size)) & kernels::kInfinityBits<T>);
  return (binade > size ? binade / 2 : binade) * Limits::epsilon();
}

// Infinite if just one of the two is a NaN. An infinity counts as the next power of two. The ULP is
// at least that of `floor`.
template <class T>
double ulp_error(T result, long double truth, double floor = 0);
template <class T>
double exact_ulp_error(T result, const Big& truth, double floor = 0);

// The error of `result` at x, by MPFR.
template <class T>
double exact_error(const Function<T>& function, T x, T result);

// FNV-1a over the bits of results, an element at a time.
struct Hash {
  std::uint64_t value = 0xCBF2'9CE4'8422'2325;

  template <class T>
  void add(const std::vector<T>& results) {
    using Word = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;
    for (const T result : results) {
      value = std::rotl((value ^ std::bit_cast<Word>(result)) * 0x100'0000'01B3, 29);
    }
  }
};

struct Worst {
  double ulps = 0;  // By MPFR. For a relative bound, the relative error.
  double input = 0;
  std::vector<double> point{};  // All arguments, where there are several.
  std::uint64_t count = 0;      // Of inputs tried.
  Hash results;
};

struct Search {
  std::uint64_t samples = 100'000;
  std::optional<Range> range{};  // By default, every input.
  std::uint64_t seed = 1;
};

// Over just these inputs.
template <class T>
Worst worst_among(const Function<T>& function, const ArrayCall<T>& call,
                  const std::vector<T>& inputs);

// Over the structured inputs and random ones, then climbing from the worst of them.
template <class T>
Worst worst_sampled(const Function<T>& function, const ArrayCall<T>& call, const Search& search);

// The same for a function of several arguments, in the unit of its bound. The call and the inputs
// are as for on_points. The range of a search is not used.
template <class T>
double exact_error(const FunctionOfSeveral<T>& function, std::span<const T> point, T result);

template <class T>
Worst worst_among(const FunctionOfSeveral<T>& function, const ArrayCall<T>& call,
                  const std::vector<T>& inputs);

template <class T>
Worst worst_sampled(const FunctionOfSeveral<T>& function, const ArrayCall<T>& call,
                    const Search& search);

// Over every float in the range.
Worst worst_exhaustive(const Function<float>& function, const ArrayCall<float>& call,
                       std::optional<Range> range);

// The hash that worst_exhaustive gives for all floats, without measuring.
Hash hash_exhaustive(const ArrayCall<float>& call);

}  // namespace expsum::accuracy
