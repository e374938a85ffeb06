#include "bench/peers.h"

#ifdef EXPSUM_WITH_VML
#include <mkl_service.h>
#include <mkl_vml.h>

#include "tools/generated/names.h"
#endif

namespace expsum::bench {

#ifdef EXPSUM_WITH_VML

namespace {

// Must come before any other call of the library. False for a target that VML has no match for,
// and on other makers' processors, where it cannot be told to use its code for that target.
bool configure() {
  static const bool kUsable = [] {
    const std::string_view target = kTarget;
    mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
    return __builtin_cpu_is("intel") &&
           (target == "avx512" ||
            (target == "avx2" && mkl_enable_instructions(MKL_ENABLE_AVX2) == 1));
  }();
  return kUsable;
}

}  // namespace

template <class T>
std::vector<Peer<T>> vml_peers() {
  std::vector<Peer<T>> peers;
  const auto add = [&](const char* function, auto for_double, auto for_float) {
    const auto entry = std::get<std::is_same_v<T, float>>(std::pair(for_double, for_float));
    for (const auto& [name, accuracy] :
         {std::pair("vml-ha", VML_HA), std::pair("vml-la", VML_LA)}) {
      const MKL_INT64 mode = accuracy | VML_ERRMODE_IGNORE;
      peers.push_back(
          {function, name, [entry, mode](std::span<const T> x, std::span<T> y) {
             const auto n = static_cast<MKL_INT>(std::min(x.size(), y.size()));
             if constexpr (std::is_invocable_v<decltype(entry), MKL_INT, const T*, T*, MKL_INT64>) {
               entry(n, x.data(), y.data(), mode);
             } else if constexpr (std::is_invocable_v<decltype(entry), MKL_INT, const T*, const T*,
                                                      T*, MKL_INT64>) {
               entry(n, x.data(), x.data() + n, y.data(), mode);
             } else {
               entry(n, x.data(), y.data(), y.data() + n, mode);
             }
           }});
    }
  };
  if (configure()) {
#define EXPSUM_ADD(name, Name, ...) add(#name, vmd##Name, vms##Name);
    EXPSUM_VML_NAMES(EXPSUM_ADD)
    EXPSUM_PAIR_NAMES(EXPSUM_ADD)
#undef EXPSUM_ADD
  }
  return peers;
}

Versions vml_versions() {
  if (!configure()) {
    return {};
  }
  MKLVersion version;
  mkl_get_version(&version);
  return {{"oneMKL",
           std::to_string(version.MajorVersion) + "." + std::to_string(version.UpdateVersion)}};
}

#else

template <class T>
std::vector<Peer<T>> vml_peers() {
  return {};
}

Versions vml_versions() { return {}; }

#endif

template std::vector<Peer<double>> vml_peers();
template std::vector<Peer<float>> vml_peers();

}  // namespace expsum::bench
