// Calls a symbol of libmvec, SLEEF or the drop-in over arrays, once for each register.
#pragma once

#include <span>

namespace expsum::tools {

// With two arguments or results, that array is twice as long, and holds all first ones first. The
// arrays are whole registers long. register_loop.cpp defines this for one width in each run.
template <int kBits, class T>
void register_loop(void* symbol, std::span<const T> x, std::span<T> y);

}  // namespace expsum::tools
