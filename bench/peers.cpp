// Compiled once for each target, with that target's -march flags.

#include "bench/peers.h"

#include <gnu/libc-version.h>

#include <boost/math/special_functions/digamma.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/version.hpp>

#include "bench/libraries.h"
#include "bench/sum_formulas.h"
#ifdef EXPSUM_WITH_SVML
#include "bench/svml.h"
#endif

namespace expsum::bench {
namespace {

template <class L, class T>
void add_library(std::vector<Peer<T>>& peers) {
  using V = VectorOf<L, T>;
  const auto add = [&](const char* function, auto formula) {
    peers.push_back({function, L::kName, looped<L, T>(formula)});
  };
#define EXPSUM_ADD(name, ...)                                                                    \
  if constexpr (requires(V x) { L::name(x); }) {                                                 \
    add(#name, [](V x) { return L::name(x); });                                                  \
  } else if constexpr (requires(V x) { L::name(x, x); }) {                                       \
    peers.push_back({#name, L::kName, looped<L, T, 2>([](V x, V y) { return L::name(x, y); })}); \
  }
  EXPSUM_LOOP_NAMES(EXPSUM_ADD)
  EXPSUM_PAIR_NAMES(EXPSUM_ADD)
  if constexpr (requires(V x, T * to) { L::sincos_into(x, to, to); }) {
    add("sincos", [](V x, T* sines, T* cosines) { L::sincos_into(x, sines, cosines); });
  }
  if constexpr (requires(V x) { L::exp(x); }) {
    add("gaussian", [](V x) { return L::exp(x * x * T{-0.5}); });
    add("sigmoid", [](V x) { return T{1} / (T{1} + L::exp(-x)); });
    add("logit", [](V x) { return L::log(x / (T{1} - x)); });
    peers.push_back({"xlogy", L::kName, looped<L, T, 2>([](V x, V y) { return x * L::log(y); })});
  }
  if constexpr (requires(V x) { L::log1p(L::exp(x)); }) {
    add("softplus", [](V x) { return L::log1p(L::exp(x)); });
    peers.push_back(
        {"xlog1py", L::kName, looped<L, T, 2>([](V x, V y) { return x * L::log1p(y); })});
    peers.push_back({"logaddexp", L::kName,
                     looped<L, T, 2>([](V x, V y) { return x + L::log1p(L::exp(y - x)); })});
  }
  if constexpr (requires(V x) { L::erf(x); }) {
    constexpr bool kHasCdf = requires(V x) { L::normal_cdf(x); };
    constexpr auto kCdf = [](V x) {
      if constexpr (kHasCdf) {
        return L::normal_cdf(x);
      } else {
        return L::erfc(x * (-1 / std::numbers::sqrt2_v<T>)) * T{0.5};
      }
    };
    add("erfcx", [](V x) { return L::exp(x * x) * L::erfc(x); });
    if (!kHasCdf) {
      add("normal_cdf", kCdf);
    }
    add("normal_logcdf", [kCdf](V x) { return L::log(kCdf(x)); });
    add("gelu", [kCdf](V x) { return x * kCdf(x); });
  }
}

template <class T>
void add_boost(std::vector<Peer<T>>& peers) {
  using namespace boost::math::policies;
  using Policy = policy<promote_double<false>, promote_float<false>, domain_error<ignore_error>,
                        pole_error<ignore_error>, overflow_error<ignore_error>>;
  const auto add = [&](const char* function, auto formula) {
    peers.push_back({function, "boost", looped<Libm, T>(formula)});
  };
  add("digamma", [](T x) { return boost::math::digamma(x, Policy()); });
  add("erfinv", [](T x) { return boost::math::erf_inv(x, Policy()); });
  add("erfcinv", [](T x) { return boost::math::erfc_inv(x, Policy()); });
  add("normal_quantile",
      [](T x) { return -std::numbers::sqrt2_v<T> * boost::math::erfc_inv(2 * x, Policy()); });
}

template <class L>
void add_sums(std::vector<Peer<double>>& peers, Order order) {
  const auto add = [&](const char* function, const auto& formula) {
    peers.push_back({function, L::kName, looped<L, double>(formula)});
  };
  const LaguerreFormulas<L> laguerre(order);
  const HermiteFormulas<L> hermite(order);
  add("reciprocal_sum", [laguerre](auto x) { return laguerre.reciprocal(x); });
  add("log_sum", [laguerre](auto x) { return laguerre.log(x); });
  add("gaussian_sum", [hermite](auto x) { return hermite.gaussian(x); });
  add("erf_sum", [hermite](auto x) { return hermite.erf(x); });
}

std::string dotted(int major, int minor, int patch) {
  return std::to_string(major) + "." + std::to_string(minor) + "." + std::to_string(patch);
}

}  // namespace

const char* const kTarget = EXPSUM_BENCH_TARGET;

template <class T>
std::vector<Peer<T>> function_peers() {
  std::vector<Peer<T>> peers = vml_peers<T>();
#ifdef __AVX2__
  add_library<Sleef>(peers);
  add_library<SleefU35>(peers);
  add_library<Mvec>(peers);
  add_library<Xsimd>(peers);
  add_library<Highway>(peers);
#endif
#ifdef EXPSUM_WITH_SVML
  add_library<SvmlHa>(peers);
  add_library<SvmlBr>(peers);
#endif
  add_library<Libm>(peers);
  add_boost(peers);
  return peers;
}

template std::vector<Peer<double>> function_peers();
template std::vector<Peer<float>> function_peers();

std::vector<Peer<float>> rounded_peers() {
#ifdef EXPSUM_WITH_SVML
#define EXPSUM_ROUNDED_PEER(name, theirs, ...) \
  {#name, "svml-cr",                           \
   looped<OnVectors, float>([](FloatVector x) { return EXPSUM_SVML_FLOAT(theirs, cr)(x); })},
  return {EXPSUM_SVML_CR_NAMES(EXPSUM_ROUNDED_PEER)};
#else
  return {};
#endif
}

std::vector<Peer<double>> sum_peers(Order order) {
  std::vector<Peer<double>> peers;
#ifdef __AVX2__
  add_sums<Sleef>(peers, order);
#endif
  add_sums<Libm>(peers, order);
  return peers;
}

Versions peer_versions() {
  Versions versions = vml_versions();
  versions.emplace_back("SLEEF",
                        dotted(SLEEF_VERSION_MAJOR, SLEEF_VERSION_MINOR, SLEEF_VERSION_PATCHLEVEL));
  versions.emplace_back("glibc", gnu_get_libc_version());
  versions.emplace_back(
      "Boost", dotted(BOOST_VERSION / 100'000, BOOST_VERSION / 100 % 1000, BOOST_VERSION % 100));
#ifdef __AVX2__
  versions.emplace_back("xsimd",
                        dotted(XSIMD_VERSION_MAJOR, XSIMD_VERSION_MINOR, XSIMD_VERSION_PATCH));
  versions.emplace_back("Highway", dotted(HWY_MAJOR, HWY_MINOR, HWY_PATCH));
#endif
  return versions;
}

}  // namespace expsum::bench
