// Tries every float on one correctly rounded function. __main__.py runs it.

#include <cinttypes>
#include <cstdio>
#include <expsum/runtime.hpp>
#include <stdexcept>

#include "tools/rounding/catalog.h"
#include "tools/rounding/search.h"

int main(int argc, char** argv) try {
  using namespace expsum::accuracy;
  if (argc != 2) {
    throw std::invalid_argument("the argument is a function's name, or --targets");
  }
  if (std::string_view(argv[1]) == "--targets") {
    for (const std::string_view target : expsum::supported_targets()) {
      std::printf("%s\n", target.data());
    }
    return 0;
  }
  const RoundingFindings found = search_rounding(find_rounded(argv[1]).function);
  std::printf("fingerprint=%016" PRIx64 " mpfr=%" PRIu64 " wrong_hard=%" PRIu64
              " wrong_others=%" PRIu64 " first=%a\n",
              fingerprint(argv[1]), found.decided_by_mpfr, found.wrong_hard, found.wrong_others,
              found.first_wrong_other);
  for (const auto [x, y] : found.hard) {
    std::printf("%a %a\n", x, y);
  }
  return std::fflush(stdout) == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "expsum_rounding: %s\n", error.what());
  return 2;
}
