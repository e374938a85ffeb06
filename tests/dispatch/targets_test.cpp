#include <algorithm>
#include <expsum/runtime.hpp>

#include "src/processor.h"
#include "tests/support/checks.h"

namespace expsum::test {
namespace {

TEST(Targets, TheActiveOneIsSupportedAndScalarComesLast) {
  const auto targets = supported_targets();
  EXPECT_EQ(std::count(targets.begin(), targets.end(), active_target()), 1);
  EXPECT_EQ(targets.back(), "scalar");
}

TEST(Targets, Avx512OnAMacNeedsVersion12Point2) {
  for (const char* release : {"21.3.0", "21.10.0", "22.0.0", "100.1"}) {
    EXPECT_TRUE(detail::darwin_keeps_masks(release)) << release;
  }
  for (const char* release : {"21.2.0", "20.6.0", "9.8.0", "21", "", "unknown"}) {
    EXPECT_FALSE(detail::darwin_keeps_masks(release)) << release;
  }
}

}  // namespace
}  // namespace expsum::test
