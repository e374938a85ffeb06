#include "src/processor.h"

#ifdef __x86_64__
#include <cpuid.h>
#ifdef __APPLE__
#include <sys/sysctl.h>

#include <cerrno>
#endif
#endif

namespace expsum::detail {

#ifdef __x86_64__

namespace {

bool has(unsigned word, unsigned features) { return (word & features) == features; }

#ifdef __APPLE__
// macOS switches the wide registers on when a thread first uses them, so XCR0 does not tell.
bool system_keeps_zmm(unsigned /*xcr0*/) {
  const int callers_errno = errno;
  int offered = 0;
  std::array<char, 64> release{};
  std::size_t offered_size = sizeof offered;
  std::size_t release_size = release.size() - 1;
  const bool answered =
      sysctlbyname("hw.optional.avx512f", &offered, &offered_size, nullptr, 0) == 0 &&
      sysctlbyname("kern.osrelease", release.data(), &release_size, nullptr, 0) == 0;
  errno = callers_errno;
  return answered && offered != 0 && darwin_keeps_masks(release.data());
}
#else
bool system_keeps_zmm(unsigned xcr0) { return has(xcr0, 0xE0); }
#endif

// The processor is asked directly. The compiler's runtime knows only some vendors. Highway's
// library takes milliseconds to load, and its answer depends on a mask that belongs to the host
// program. The features are those that Highway compiles for, less AES, CLMUL and F16C, which no
// kernel uses.
std::size_t first_runnable() {
  enum : std::size_t { kAvx512, kAvx2, kScalar };
  constexpr unsigned kKeepsYmm = 0x06;  // Bits of XCR0.

  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  if (__get_cpuid(1, &a, &b, &c, &d) == 0 || !has(c, bit_OSXSAVE | bit_AVX | bit_FMA) ||
      __get_cpuid_count(7, 0, &a, &b, &c, &d) == 0 || !has(b, bit_AVX2 | bit_BMI | bit_BMI2)) {
    return kScalar;
  }
  unsigned xcr0 = 0;
  asm volatile("xgetbv" : "=a"(xcr0), "=d"(d) : "c"(0));
  if (!has(xcr0, kKeepsYmm)) {
    return kScalar;
  }
  const unsigned avx512 = bit_AVX512F | bit_AVX512VL | bit_AVX512DQ | bit_AVX512BW | bit_AVX512CD;
  return has(b, avx512) && system_keeps_zmm(xcr0) ? kAvx512 : kAvx2;
}

}  // namespace

std::span<const std::string_view> runnable_targets() noexcept {
  return std::span(kAllTargets).subspan(first_runnable());
}

#else

std::span<const std::string_view> runnable_targets() noexcept { return kAllTargets; }

#endif

}  // namespace expsum::detail
