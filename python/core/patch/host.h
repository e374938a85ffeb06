// The loop of NumPy's or SciPy's that ours has replaced, and calls of it on single elements.
#pragma once

#include <algorithm>
#include <array>
#include <cfenv>
#include <tuple>

#include "kernels/simd/saved_flags.h"
#include "python/core/binding.h"

namespace expsum::python {

struct HostTraits {
  // SciPy has errors of its own, and signs of zero. NumPy follows C's Annex F, as our kernels do.
  bool is_scipy = false;
  // Whether it may report something, or have another zero, where our kernel takes its short path.
  bool differs_on_short_path = false;
  bool warns_of_quiet_nans = false;
  bool has_short_cuts = false;  // Exact arithmetic for some last arguments that all elements share.
  int parameters = 0;           // It has numbers of its own where these are negative or infinite.
};

// The loop that ours has replaced, as NumPy would call it.
struct HostLoop : HostTraits {
  PyUFuncGenericFunction function;
  void* data;

  // Most loops of SciPy 1.17 move the pointers on, which NumPy does not expect under a mask.
  template <std::size_t kOperands>
  void run(char** args, npy_intp count, const npy_intp* steps) const {
    std::array<char*, kOperands> copies{};
    std::copy_n(args, kOperands, copies.begin());
    function(copies.data(), &count, steps, data);
  }
};

// Keeps the floating-point flags as they were at its start, and as the host raises them since.
class HostCalls {
 public:
  explicit HostCalls(const HostLoop& host) : host_(host) {}

  void clear_our_flags() const { hosts_flags_.clear_new_ones(); }

  template <class T, class... More>
  T ask(T x, More... more) {
    clear_our_flags();
    // Apart, and with steps, so that the host takes the path that it has for arrays.
    constexpr std::size_t kOperands = sizeof...(More) + 2;
    std::array<std::array<T, 2>, kOperands> cells = {{{x}, {more}..., {}}};
    std::array<char*, kOperands> operands{};
    std::array<npy_intp, kOperands> steps{};
    for (std::size_t i = 0; i < kOperands; ++i) {
      operands[i] = reinterpret_cast<char*>(cells[i].data());
      steps[i] = sizeof(T);
    }
    const npy_intp count = 1;
    // Some of NumPy's loops clear the flags, among them those of earlier witnesses.
    const int before = host_.is_scipy ? 0 : std::fetestexcept(kernels::kErrorFlags);
    host_.function(operands.data(), &count, steps.data(), host_.data);
    if (const int lost = before != 0 ? before & ~std::fetestexcept(before) : 0; lost != 0) {
      std::feraiseexcept(lost);
    }
    hosts_flags_ = {};
    return cells.back()[0];
  }

  // For SciPy: the arguments' arrays, that of the results, and their length.
  template <class T, class... More>
  void ask_all(const T* x, More... more) {
    clear_our_flags();
    const std::tuple all(x, more...);
    [&]<std::size_t... I>(std::index_sequence<I...> /*arrays*/) {
      std::array operands = {reinterpret_cast<char*>(const_cast<T*>(std::get<I>(all)))...};
      const std::array steps = {(void(I), npy_intp{sizeof(T)})...};
      const auto count = static_cast<npy_intp>(std::get<sizeof...(I)>(all));
      host_.function(operands.data(), &count, steps.data(), host_.data);
    }
    (std::index_sequence_for<More...>());
    hosts_flags_ = {};
  }

 private:
  const HostLoop& host_;
  kernels::SavedFlags hosts_flags_;  // Those of earlier parts of the array too.
};

}  // namespace expsum::python
