// The loop of NumPy's or SciPy's that ours has replaced, and calls of it on single elements.
#pragma once

#include <array>
#include <cfenv>

#include "python/core/binding.h"

namespace expsum::python {

// The loop that ours has replaced, as NumPy would call it.
struct HostLoop {
  PyUFuncGenericFunction function;
  void* data;
  int inputs;
  // SciPy has errors of its own, and signs of zero. NumPy follows C's Annex F, as our kernels do.
  bool is_scipy;
  // Whether it may report something, or have another zero, where our kernel takes its short path.
  bool differs_on_short_path;
  bool warns_of_quiet_nans;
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

  // Arguments that the host does not take are not used.
  template <class T>
  T ask(T x, T y = {}, T z = {}) {
    clear_our_flags();
    // Apart, and with steps, so that the host takes the path that it has for arrays.
    std::array<T, 7> cells = {x, {}, y, {}, z, {}, {}};
    const auto cell = [&cells](std::size_t i) { return reinterpret_cast<char*>(&cells[i]); };
    std::array operands = {cell(0), cell(2), cell(4), cell(6)};
    operands[static_cast<std::size_t>(host_.inputs)] = cell(6);
    const std::array<npy_intp, 4> steps = {sizeof(T), sizeof(T), sizeof(T), sizeof(T)};
    const npy_intp count = 1;
    host_.function(operands.data(), &count, steps.data(), host_.data);
    // Some of NumPy's loops clear the flags, among them those of earlier witnesses.
    const int raised = std::fetestexcept(kFlags);
    if (!host_.is_scipy && (hosts_flags_ & ~raised) != 0) {
      std::feraiseexcept(hosts_flags_ & ~raised);
    }
    hosts_flags_ = host_.is_scipy ? raised : hosts_flags_ | raised;
    return cells[6];
  }

 private:
  static constexpr int kFlags = FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO | FE_UNDERFLOW;

  HostLoop host_;
  int hosts_flags_ = std::fetestexcept(kFlags);  // Those of earlier parts of the array too.
};

}  // namespace expsum::python
