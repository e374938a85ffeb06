// The loops that stand in for the hosts' complex ones, and for SciPy's voigt_profile.
#pragma once

#include <bitset>
#include <cmath>

#include "python/core/patch/host_loops.h"
#include "python/core/patch/hosts.h"

namespace expsum::python {

// The ufuncs, in the form of hosts.h. For erf and the like, only the complex loops are meant.
namespace hosts {

struct SciPy_wofz : SciPy_erf {
  static constexpr std::string_view kName = "wofz";
};

struct SciPy_voigt_profile : SciPy_erf {
  static constexpr std::string_view kName = "voigt_profile";
  static constexpr int kInputs = 3;
};

#define EXPSUM_COMPLEX_HOST_LIST(X) \
  X(SciPy_wofz, complex_faddeeva)   \
  X(SciPy_erf, complex_erf)         \
  X(SciPy_erfc, complex_erfc) X(SciPy_erfcx, complex_erfcx) X(NumPy_exp, complex_exp)

}  // namespace hosts

// As in witnesses.h, the host is asked about one element of each kind whose result is not normal.
template <class T>
[[gnu::noinline]] void stand_in(const detail::Dispatched<detail::OnComplex<T>>& f,
                                const HostLoop& host, char** args, npy_intp count,
                                const npy_intp* steps) {
  constexpr std::size_t kClasses = 5;
  const auto class_of = [](T part) -> std::size_t {
    const auto size = kernels::bits_of(part) & kernels::kMagnitudeMask<T>;
    return size >= kernels::kInfinityBits<T>   ? (kernels::is_nan(part) ? 4 : 3)
           : size >= kernels::kExponentUnit<T> ? 0
           : size > 0                          ? 1
                                               : 2;
  };
  HostCalls calls(host);
  std::bitset<kClasses * kClasses * kClasses * kClasses> is_met;
  const auto examine = [&](auto z, auto w) {
    for (std::size_t i = 0; i < w.size(); ++i) {
      std::size_t kind = class_of(w[i].parts[0]) * kClasses + class_of(w[i].parts[1]);
      if (kind > 0) {
        kind = (kind * kClasses + class_of(z[i].parts[0])) * kClasses + class_of(z[i].parts[1]);
        if (!is_met[kind]) {
          is_met[kind] = true;
          calls.ask(z[i], z[i]);
        }
      }
    }
  };
  run_complex(f, count, kept_operand<TwoParts<T>>(args, steps, 0, 1),
              operand<TwoParts<T>>(args, steps, 1), examine);
  calls.clear_our_flags();
}

// SciPy has numbers for negative and infinite widths, so a call with such a width stays its own.
template <class T>
[[gnu::noinline]] void stand_in(const detail::Dispatched<detail::WithWidths<T>>& f,
                                const HostLoop& host, char** args, npy_intp count,
                                const npy_intp* steps) {
  for (const int which : {1, 2}) {
    const auto widths = operand<const T>(args, steps, which);
    for (npy_intp i = 0; i < (widths.step == 0 ? std::min<npy_intp>(count, 1) : count); ++i) {
      if (const auto word = kernels::bits_of(*(widths + i));
          word < 0 || word == kernels::kInfinityBits<T>) {
        return host.function(args, &count, steps, host.data);
      }
    }
  }
  const HostCalls calls(host);
  run_voigt(f, args, count, steps);
  calls.clear_our_flags();
}

}  // namespace expsum::python
