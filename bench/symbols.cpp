// The cases for the drop-in library: each per-register symbol beside the one that it replaces, both
// called through a pointer, once for each register.

#include <dlfcn.h>

#include <cstring>
#include <stdexcept>

#include "bench/harness.h"
#include "src/dropin/registers.h"

namespace expsum::bench {

#if defined(EXPSUM_DROPIN_FILE) && defined(__x86_64__)

namespace {

#define EXPSUM_DEFINE_LOOP(bits)                                                                 \
  template <class T>                                                                             \
  EXPSUM_CALL_##bits void loop##bits(void* symbol, std::span<const T> x, std::span<T> y) {       \
    using Vector __attribute__((vector_size((bits) / 8))) = T;                                   \
    for (std::size_t i = 0; i < x.size(); i += sizeof(Vector) / sizeof(T)) {                     \
      *reinterpret_cast<Vector*>(&y[i]) =                                                        \
          reinterpret_cast<Vector (*)(Vector)>(symbol)(*reinterpret_cast<const Vector*>(&x[i])); \
    }                                                                                            \
  }
EXPSUM_DEFINE_LOOP(128)
EXPSUM_DEFINE_LOOP(256)
EXPSUM_DEFINE_LOOP(512)

void* open_library(const char* file) {
  void* library = dlopen(file, RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) {
    throw std::runtime_error(dlerror());  // NOLINT(concurrency-mt-unsafe)
  }
  return library;
}

struct Width {
  std::size_t bytes;
  std::string_view abi_letters;
  std::vector<std::string>
      sleef_suffixes;  // Its cinz and finz names are the same code; fma4 needs AMD's.
};

template <class T>
void add_symbols_of(const std::string& function, const Width& width) {
  static void* const kOurs = open_library(EXPSUM_DROPIN_FILE);
  static void* const kMvec = open_library("libmvec.so.1");
  static void* const kSleef = open_library(EXPSUM_SLEEF_FILE);
  const auto loop = width.bytes == 16 ? loop128<T> : width.bytes == 32 ? loop256<T> : loop512<T>;
  const auto pattern = uniform_pattern<T>(accuracy::find_function<T>(function).landscape.typical);
  const auto add = [&](const std::string& name, const char* peer, void* theirs) {
    for (const auto& [contender, library] : {std::pair("expsum", kOurs), std::pair(peer, theirs)}) {
      if (void* symbol = dlsym(library, name.c_str())) {
        add_case<T>({"symbol", function, name, kHeadlineLength, pattern}, contender,
                    [=](auto x, auto y) { loop(symbol, x, y); });
      }
    }
  };
  const std::string lanes = std::to_string(width.bytes / sizeof(T));
  constexpr bool kFloat = std::is_same_v<T, float>;
  const std::string abi_tail = "N" + lanes + "v_" + function + (kFloat ? "f" : "");
  for (const char letter : width.abi_letters) {
    add("_ZGV" + (letter + abi_tail), "libmvec", kMvec);
  }
  const std::string sleef_stem = "Sleef_" + function + (kFloat ? "f" : "d") + lanes;
  for (const std::string& suffix : width.sleef_suffixes) {
    for (const char* ulp : {"_u10", "_u15", "_u35"}) {
      add(std::string(sleef_stem).append(ulp).append(suffix), "sleef", kSleef);
    }
  }
}

}  // namespace

void add_symbol_cases() {
  std::vector<Width> widths;
  if (std::string_view(kTarget) == "avx512") {
    widths = {{64, "e", {"", "avx512f", "avx512fnofma"}}};
  } else if (std::string_view(kTarget) == "avx2") {
    widths = {{16, "b", {"", "sse2", "sse4", "avx2128"}}, {32, "cd", {"", "avx", "avx2"}}};
  }
  for (const Width& width : widths) {
#define EXPSUM_ADD(name, ...)           \
  add_symbols_of<double>(#name, width); \
  add_symbols_of<float>(#name, width);
    EXPSUM_DROPIN_LIST(EXPSUM_ADD)
  }
}

#else

void add_symbol_cases() {}

#endif

}  // namespace expsum::bench
