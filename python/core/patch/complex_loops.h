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

inline constexpr std::size_t kClasses = 5;

// 0 for a normal number, and then subnormal, zero, infinite and NaN.
template <class T>
std::size_t class_of(T part) {
  const auto size = kernels::bits_of(part) & kernels::kMagnitudeMask<T>;
  return size >= kernels::kInfinityBits<T>   ? (kernels::is_nan(part) ? 4 : 3)
         : size >= kernels::kExponentUnit<T> ? 0
         : size > 0                          ? 1
                                             : 2;
}

using MetKinds = std::bitset<kClasses * kClasses * kClasses * kClasses>;

// Whether these four numbers are the first of their kind.
template <class... T>
bool is_new(MetKinds& met, T... numbers) {
  std::size_t kind = 0;
  ((kind = kind * kClasses + class_of(numbers)), ...);
  const bool was_met = met[kind];
  met[kind] = true;
  return !was_met;
}

// As in witnesses.h, the host is asked about one element of each kind whose result is not normal.
template <class T>
[[gnu::noinline]] void stand_in(const detail::Dispatched<detail::OnComplex<T>>& f,
                                const HostLoop& host, char** args, npy_intp count,
                                const npy_intp* steps) {
  HostCalls calls(host);
  MetKinds met;
  const auto examine = [&](auto z, auto w) {
    for (std::size_t i = 0; i < w.size(); ++i) {
      const auto [re, im] = w[i].parts;
      if (class_of(re) + class_of(im) > 0 && is_new(met, re, im, z[i].parts[0], z[i].parts[1])) {
        calls.ask(z[i]);
      }
    }
  };
  run_complex(f, count, kept_operand<TwoParts<T>>(args, steps, 0, 1),
              operand<TwoParts<T>>(args, steps, 1), examine);
  calls.clear_our_flags();
}

// SciPy has numbers for negative and infinite widths, so a call with such a width stays its own.
// Otherwise it is asked about the first element of each kind whose result is not normal.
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
  HostCalls calls(host);
  MetKinds met;
  const auto map = [&](auto x, auto sigma, auto gamma, auto y) {
    f.array(x.data(), sigma.data(), gamma.data(), y.data(), y.size());
    for (std::size_t i = 0; i < y.size(); ++i) {
      if (class_of(y[i]) > 0 && is_new(met, y[i], x[i], sigma[i], gamma[i])) {
        calls.ask(x[i], sigma[i], gamma[i]);
      }
    }
  };
  run(map, count, kept_operand<T>(args, steps, 0, 3), kept_operand<T>(args, steps, 1, 3),
      kept_operand<T>(args, steps, 2, 3), operand<T>(args, steps, 3));
  calls.clear_our_flags();
}

}  // namespace expsum::python
