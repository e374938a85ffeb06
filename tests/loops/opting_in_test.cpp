// This file does not opt in.

#include <cmath>
#include <expsum/functions.hpp>

#include "tests/support/checks.h"

float opted_in(float x);
float left_out(float x);

namespace expsum::test {
namespace {

TEST(Loops, OnlyTheFilesThatOptInLeaveLibm) {
  int differences = 0;
  for (int i = 0; i < 1000; ++i) {
    const float x = static_cast<float>(i) / 128;
    EXPECT_EQ(opted_in(x), expsum::erfc(x));
    EXPECT_EQ(left_out(x), erfcf(x));
    differences += opted_in(x) != left_out(x) ? 1 : 0;
  }
  EXPECT_GT(differences, 0);
}

}  // namespace
}  // namespace expsum::test
