// The calls of the elementwise functions from C: check every operand, then run the chosen target.
#pragma once

#include "src/c/status.h"
#include "src/targets/entries.h"

namespace expsum::detail {

// `pairs` has the names of each operand with every later output.
template <class First, class... Rest>
void check_pairs(const Operands* pairs, std::size_t count, Strided<First> first,
                 Strided<Rest>... rest) {
  const auto check = [&]<class Second>(Strided<Second> second) {
    if constexpr (!std::is_const_v<Second>) {
      check_c_arrays(*pairs++, first, second, count);
    }
  };
  (check(rest), ...);
  if constexpr (sizeof...(Rest) > 1) {
    check_pairs(pairs, count, rest...);
  }
}

template <class Entries, class... T>
int checked_call(const Operands* pairs, const Dispatched<Entries>& f, std::size_t count,
                 Strided<T>... arrays) noexcept {
  return status_of([&] {
    if (count > 0) {
      check_pairs(pairs, count, arrays...);
      apply_strided(f, count, arrays...);
    }
  });
}

// One copy for each signature, in which the strides are constants: a short call is mostly its
// checks.
template <class Entries, class... T>
[[gnu::noinline, gnu::flatten]] int call_contiguous(const Operands* pairs,
                                                    const Dispatched<Entries>& f, std::size_t count,
                                                    T*... arrays) noexcept {
  return checked_call(pairs, f, count, strided(arrays)...);
}

template <class Entries, class... T>
[[gnu::noinline, gnu::flatten]] int call_strided(const Operands* pairs,
                                                 const Dispatched<Entries>& f, std::size_t count,
                                                 Strided<T>... arrays) noexcept {
  return checked_call(pairs, f, count, arrays...);
}

}  // namespace expsum::detail
