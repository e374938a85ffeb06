// Built for AVX2, whose code for one value serves AVX-512 too, or else for the scalar target.

#include "python/core/sparing.h"

#include "kernels/simd/array-inl.h"
#include "python/core/generated/sparing_kernels.inc"
#include "src/generated/entries.h"

namespace expsum::python {
namespace {

// This saves all ten registers, since it cannot know which the library uses.
template <const auto& kFunction, class T, class... X>
[[gnu::ms_abi, gnu::noinline]] T by_library(X... x) {
  return kFunction.value(x...);
}

}  // namespace
}  // namespace expsum::python

HWY_BEFORE_NAMESPACE();
namespace expsum::python {
namespace {

namespace target = kernels::HWY_NAMESPACE;

template <class Kernel, bool kGuesses, const auto& kFunction, class T, class... X>
[[gnu::ms_abi]] T by_short_path(X... x) {
  if (HWY_LIKELY(kernels::rounds_to_nearest() &&
                 is_ordinary(Kernel{}, together(target::SinglePack<T>(x)...)))) {
    return target::ordinary_value<T, kGuesses>(Kernel{}, x...);
  }
  return by_library<kFunction, T>(x...);
}

}  // namespace
}  // namespace expsum::python
HWY_AFTER_NAMESPACE();

namespace expsum::python {
namespace {

template <class Kernel, bool kGuesses, const auto& kFunction, class T, class... X>
void* address_of(const detail::Entries<detail::In<X...>, detail::Out<T>>* /*entries*/) {
  const bool is_in_use = EXPSUM_AVX2 && detail::kTargetNames[detail::active_target()] != "scalar";
  return is_in_use ? reinterpret_cast<void*>(by_short_path<Kernel, kGuesses, kFunction, T, X...>)
                   : reinterpret_cast<void*>(by_library<kFunction, T, X...>);
}

template <class Kernel, const auto& kFunction>
SparingSymbol symbol(const char* name) {
  return {name, address_of<Kernel, target::Guesses<Kernel>, kFunction>(kFunction.by_target[0]),
          address_of<Kernel, false, kFunction>(kFunction.by_target[0])};
}

}  // namespace

std::vector<SparingSymbol> sparing_symbols() {
  return {
#include "python/core/generated/sparing_symbols.inc"
  };
}

}  // namespace expsum::python
