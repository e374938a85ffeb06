// The functions that code compiled by Numba calls, by the names that _numba/calls.py knows.
//
//   erf.double          on one value
//   erf.double.array    the array kernel: pointers, then the length
//   erf.double.4        on a register of four lanes
//
// gaussian takes its variance last, and unit_gaussian is the same with a variance of 1.
#pragma once

#include <cstdint>
#include <span>

namespace expsum::python {

// Values and registers come with the variance's bits: LLVM's vectoriser aborts on a floating-point
// argument that all lanes share.
using VarianceBits = std::uint64_t;

struct Symbol {
  const char* name;
  int lanes;  // 0 unless it takes a register.
  void* address;
};

template <class Function>
Symbol symbol(const char* name, int lanes, Function* function) {
  return {name, lanes, reinterpret_cast<void*>(function)};
}

// Those on registers. registers.cpp defines this for one width in each run.
template <int kBits>
std::span<const Symbol> register_symbols();

}  // namespace expsum::python
