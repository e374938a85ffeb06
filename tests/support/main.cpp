// GoogleTest's main, for the target that EXPSUM_TARGET names.

#include <gtest/gtest.h>

#include <cstdlib>
#include <expsum/runtime.hpp>

int main(int argc, char** argv) {
  constexpr int kSkipped = 77;
  const char* wanted = std::getenv("EXPSUM_TARGET");  // NOLINT(concurrency-mt-unsafe)
  if (wanted != nullptr && expsum::active_target() != wanted) {
    return kSkipped;
  }
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
