#include "src/dropin/mkl_int.h"

#include <dlfcn.h>
#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cinttypes>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace expsum::dropin {
namespace {

using Path = std::array<char, PATH_MAX>;

// The first loaded library that holds one of MKL's interfaces, or chooses among them.
int find_interface_library(dl_phdr_info* library, std::size_t /*size*/, void* path) {
  for (const char* name : {"libmkl_rt.", "libmkl_intel_lp64.", "libmkl_intel_ilp64.",
                           "libmkl_gf_lp64.", "libmkl_gf_ilp64."}) {
    if (std::strstr(library->dlpi_name, name) != nullptr) {
      return std::snprintf(static_cast<Path*>(path)->data(), sizeof(Path), "%s",
                           library->dlpi_name);
    }
  }
  return 0;
}

// MKL cannot be asked for its interface without setting it. But ilaver stores three MKL_INTs, and
// how much it overwrites shows their width.
MklInt of_loaded_mkl() {
  Path path{};
  void* library = dl_iterate_phdr(find_interface_library, &path) > 0
                      ? dlopen(path.data(), RTLD_LAZY | RTLD_NOLOAD)
                      : nullptr;
  if (library == nullptr) {
    return MklInt::kUnknown;
  }
  MklInt width = MklInt::kUnknown;
  if (void* ilaver = dlsym(library, "ilaver")) {
    std::array<std::int64_t, 3> version = {-1, -1, -1};
    reinterpret_cast<void (*)(void*, void*, void*)>(ilaver)(&version[0], &version[1], &version[2]);
    width = version[0] >= 0 ? MklInt::kIlp64 : MklInt::kLp64;
  }
  dlclose(library);
  return width;
}

MklInt of_environment() {
  const char* layer = std::getenv("MKL_INTERFACE_LAYER");  // NOLINT(concurrency-mt-unsafe)
  if (layer == nullptr || strcasestr(layer, "LP64") == nullptr) {
    return MklInt::kUnknown;
  }
  return strcasestr(layer, "ILP64") != nullptr ? MklInt::kIlp64 : MklInt::kLp64;
}

// Whether the process has memory all the way from the first element to the last.
bool could_be_an_array(const Extent& array, std::int64_t count) {
  const auto start = reinterpret_cast<std::intptr_t>(array.first);
  std::intptr_t last = 0;
  if (count <= 0 || __builtin_mul_overflow(count - 1, array.stride, &last) ||
      __builtin_mul_overflow(last, array.element_size, &last) ||
      __builtin_add_overflow(start, last, &last) || last < 0) {
    return false;
  }
  const std::intptr_t page = std::min(start, last) & -sysconf(_SC_PAGESIZE);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the address is only looked up.
  return msync(reinterpret_cast<void*>(page), std::max(start, last) - page + 1, MS_ASYNC) == 0;
}

// What MKL or the environment has said, which holds for the whole process.
constinit std::atomic<MklInt> stated = MklInt::kUnknown;

// Whether a call has made sense only as LP64. Asking anew would take most of a short call's time.
constinit std::atomic<bool> has_met_lp64 = false;

}  // namespace

MklInt mkl_int(const char* symbol, std::int64_t count, std::initializer_list<Extent> arrays) {
  MklInt width = stated.load(std::memory_order_relaxed);
  if (width != MklInt::kUnknown) {
    return width;
  }
  // A doubtful length is always looked into, since a wrong guess would leave most elements undone.
  if (is_unambiguous(count) && (count <= 0 || has_met_lp64.load(std::memory_order_relaxed))) {
    return MklInt::kLp64;
  }
  const int callers_errno = errno;
  width = of_loaded_mkl();
  if (width == MklInt::kUnknown) {
    width = of_environment();
  }
  const auto is_possible = [count](const Extent& array) { return could_be_an_array(array, count); };
  if (width != MklInt::kUnknown) {
    stated.store(width, std::memory_order_relaxed);
  } else if (!std::all_of(arrays.begin(), arrays.end(), is_possible)) {
    width = MklInt::kLp64;
    has_met_lp64.store(true, std::memory_order_relaxed);
  }
  if (width == MklInt::kUnknown) {
    std::fprintf(stderr,
                 "expsum: %s wrote nothing for n = %" PRId64
                 ", since without MKL it cannot tell the width of MKL_INT; "
                 "set MKL_INTERFACE_LAYER to ILP64 or LP64, or call %s_64\n",
                 symbol, count, symbol);
  }
  errno = callers_errno;
  return width;
}

}  // namespace expsum::dropin
