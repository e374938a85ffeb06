// expsum_half_truth NAME: tries every float16 and bfloat16 on the function, and on MPFR. It names
// the results that differ, and prints the hash of MPFR's, which scripts/generate pins.

#include <expsum/half.h>

#include <cinttypes>
#include <cstdio>
#include <map>
#include <numeric>

#include "tests/bits/pinned_inputs.h"
#include "tools/accuracy/halves.h"
#include "tools/generated/names.h"

int main(int argc, char** argv) {
  using namespace expsum::accuracy;
  using Call = int (*)(const std::uint16_t*, std::uint16_t*, std::size_t);
#define EXPSUM_CALLS(name, ...) {#name, {expsum_##name##_f16, expsum_##name##_bf16}},
  const std::map<std::string, std::pair<Call, Call>> calls = {EXPSUM_HALF_NAMES(EXPSUM_CALLS)};
  if (argc != 2 || !calls.contains(argv[1])) {
    std::fputs("usage: expsum_half_truth NAME, for a function that has the way half\n", stderr);
    return 2;
  }
  const Function<double> f = find_function<double>(argv[1]);
  const auto [in_float16, in_bfloat16] = calls.at(f.name);
  std::uint64_t hash = 0;
  int wrong = 0;
  for (const auto& [format, call] : {std::pair(kFloat16, in_float16), {kBFloat16, in_bfloat16}}) {
    std::vector<std::uint16_t> results(kHalfCount);
    std::iota(results.begin(), results.end(), 0);
    call(results.data(), results.data(), results.size());
    for (std::size_t i = 0; i < results.size(); ++i) {
      const auto x = static_cast<std::uint16_t>(i);
      const std::uint16_t expected = format.result_of(f, x);
      if (const std::uint16_t found = std::exchange(results[i], expected); found != expected) {
        std::fprintf(stderr, "%s(%a) with %d bits of fraction has the bits %04x, not %04x\n",
                     argv[1], format.value_of(x), format.fraction_bits, found, expected);
        ++wrong;
      }
    }
    hash = hash_with_halves(hash, results.data());
  }
  std::printf("0x%" PRIx64 "\n", hash);
  return wrong > 0 ? 1 : 0;
}
