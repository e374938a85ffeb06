// Calls on one value that *spare* ten of the caller's vector registers, by the calling convention
// of Windows. Under the usual one of x86-64, Numba's compiler moves a loop's running value through
// memory twice for each call, which makes a chain of calls half as slow again.
#pragma once

#include <vector>

namespace expsum::python {

struct SparingSymbol {
  const char* name;
  // Addresses for the target in use. They differ for a kernel that guesses.
  void* chained;
  void* independent;
};

std::vector<SparingSymbol> sparing_symbols();

}  // namespace expsum::python
