// The drop-in library: per-register symbols beside those that they replace, all called through a
// pointer, once for each register.

#include <dlfcn.h>

#include <stdexcept>

#include "bench/subjects.h"
#include "tools/registers/register_loop.h"

namespace expsum::bench {

#if defined(EXPSUM_DROPIN_FILE) && defined(__x86_64__)

namespace {

void* open_library(const char* file) {
  void* library = dlopen(file, RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) {
    throw std::runtime_error(dlerror());  // NOLINT(concurrency-mt-unsafe)
  }
  return library;
}

struct Width {
  std::size_t bytes;
  std::string abi_letter;
  std::string sleef_suffix;  // Its fastest for this width.
};

// All of expsum's names for one width are one function.
template <class T>
void register_symbols_of(const Harness& harness, const Width& width) {
  static void* const kOurs = open_library(EXPSUM_DROPIN_FILE);
  static void* const kMvec = open_library("libmvec.so.1");
  static void* const kSleef = open_library(EXPSUM_SLEEF_FILE);
  constexpr bool kFloat = std::is_same_v<T, float>;
  const auto loop = width.bytes == 16   ? tools::register_loop<128, T>
                    : width.bytes == 32 ? tools::register_loop<256, T>
                                        : tools::register_loop<512, T>;
  const std::string lanes = std::to_string(width.bytes / sizeof(T));
  for (const Subject<T>& subject : function_subjects<T>()) {
    const std::string& function = subject.headline.function;
    const std::string abi = std::string("_ZGV")
                                .append(width.abi_letter)
                                .append("N")
                                .append(lanes)
                                .append(subject.headline.second ? "vv_" : "v_")
                                .append(function)
                                .append(kFloat ? "f" : "");
    const auto sleef = [&](const char* ulp) {
      return std::string("Sleef_")
          .append(function)
          .append(kFloat ? "f" : "d")
          .append(lanes)
          .append(ulp)
          .append(width.sleef_suffix);
    };
    std::vector<Contender<T>> contenders;
    const auto add = [&](const char* name, void* library,
                         const std::vector<std::string>& candidates) {
      for (const std::string& candidate : candidates) {
        if (void* symbol = dlsym(library, candidate.c_str())) {
          return contenders.push_back({name, [=](auto x, auto y) { loop(symbol, x, y); }});
        }
      }
    };
    add("expsum", kOurs, {abi, sleef("_u10")});
    add("libmvec", kMvec, {abi});
    add("sleef", kSleef, {sleef("_u10"), sleef("_u15"), sleef("_u05")});
    add("sleef-u35", kSleef, {sleef("_u35")});
    if (!contenders.empty()) {
      harness.compare(subject.work("symbol", std::to_string(8 * width.bytes)), contenders);
    }
  }
}

}  // namespace

void register_symbols(const Harness& harness) {
  std::vector<Width> widths;
  if (std::string_view(kTarget) == "avx512") {
    widths = {{64, "e", "avx512f"}};
  } else if (std::string_view(kTarget) == "avx2") {
    widths = {{16, "b", "avx2128"}, {32, "d", "avx2"}};
  }
  for (const Width& width : widths) {
    register_symbols_of<double>(harness, width);
    register_symbols_of<float>(harness, width);
  }
}

#else

void register_symbols(const Harness& /*harness*/) {}

#endif

}  // namespace expsum::bench
