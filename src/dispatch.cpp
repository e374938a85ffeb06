#include "src/dispatch.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#ifdef __x86_64__
#include <cpuid.h>
#endif

namespace expsum::detail {
namespace {

bool spells(std::string_view text, std::string_view lower_case) {
  const auto same = [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b; };
  return std::equal(text.begin(), text.end(), lower_case.begin(), lower_case.end(), same);
}

std::size_t choose_target() {
  const char* wanted = std::getenv("EXPSUM_TARGET");  // NOLINT(concurrency-mt-unsafe)
  const std::size_t best = best_target();
  std::size_t named = best;
  while (wanted != nullptr && *wanted != '\0' && named != kUndecided &&
         !spells(wanted, kTargetNames[named])) {
    ++named;
  }
  const std::size_t choice = named != kUndecided ? named : best;
  std::size_t earlier = kUndecided;
  if (!chosen_target.compare_exchange_strong(earlier, choice, std::memory_order_relaxed)) {
    return earlier;  // Another thread was first.
  }
  if (named == kUndecided) {
    const int callers_errno = errno;
    std::fprintf(stderr,
                 "expsum: EXPSUM_TARGET=%.*s is not a target that this processor runs; using %s\n",
                 static_cast<int>(std::strcspn(wanted, "\n")), wanted, kTargetNames[best].data());
    errno = callers_errno;
  }
  return choice;
}

}  // namespace

constinit std::atomic<std::size_t> chosen_target = kUndecided;

#ifdef __x86_64__

// The processor is asked directly. The compiler's runtime knows only some vendors. Highway's
// library takes milliseconds to load, and its answer depends on a mask that belongs to the host
// program. The features are those that Highway compiles for, less AES, CLMUL and F16C, which no
// kernel uses.
std::size_t best_target() noexcept {
  enum : std::size_t { kAvx512, kAvx2, kScalar };
  constexpr unsigned kSavesYmm = 0x06;  // Bits of XCR0: the system keeps these registers.
  constexpr unsigned kSavesZmm = 0xE0;
  const auto has = [](unsigned word, unsigned features) { return (word & features) == features; };

  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  if (__get_cpuid(1, &a, &b, &c, &d) == 0 || !has(c, bit_OSXSAVE | bit_AVX | bit_FMA) ||
      __get_cpuid_count(7, 0, &a, &b, &c, &d) == 0 || !has(b, bit_AVX2 | bit_BMI | bit_BMI2)) {
    return kScalar;
  }
  unsigned saved = 0;
  asm volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  if (!has(saved, kSavesYmm)) {
    return kScalar;
  }
  const unsigned avx512 = bit_AVX512F | bit_AVX512VL | bit_AVX512DQ | bit_AVX512BW | bit_AVX512CD;
  return has(saved, kSavesZmm) && has(b, avx512) ? kAvx512 : kAvx2;
}

#else

std::size_t best_target() noexcept { return 0; }

#endif

std::size_t active_target() noexcept {
  const std::size_t chosen = chosen_target.load(std::memory_order_relaxed);
  return chosen != kUndecided ? chosen : choose_target();
}

}  // namespace expsum::detail
