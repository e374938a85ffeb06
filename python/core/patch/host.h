// The loop of NumPy's or SciPy's that ours has replaced, and calls of it on single elements.
#pragma once

#include <array>
#include <cfenv>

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
};

// Keeps the floating-point flags as they were at its start, and as the host raises them since.
class HostCalls {
 public:
  explicit HostCalls(const HostLoop& host) : host_(host) {}

  void clear_our_flags() const {
    if (const int ours = std::fetestexcept(kFlags) & ~hosts_flags_; ours != 0) {
      std::feclearexcept(ours);
    }
  }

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
    host_.function(operands.data(), &count, steps.data(), host_.data);
    // Some of NumPy's loops clear the flags, among them those of earlier witnesses.
    const int raised = std::fetestexcept(kFlags);
    if (!host_.is_scipy && (hosts_flags_ & ~raised) != 0) {
      std::feraiseexcept(hosts_flags_ & ~raised);
    }
    hosts_flags_ = host_.is_scipy ? raised : hosts_flags_ | raised;
    return cells.back()[0];
  }

 private:
  static constexpr int kFlags = FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO | FE_UNDERFLOW;

  HostLoop host_;
  int hosts_flags_ = std::fetestexcept(kFlags);  // Those of earlier parts of the array too.
};

}  // namespace expsum::python
