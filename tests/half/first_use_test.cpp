// A function of 16 bits computes its first results, and looks up the later ones. That happens once
// in a process, so these tests have a program of their own.

#include <algorithm>
#include <latch>
#include <thread>

#include "tests/half/subjects.h"
#include "tests/support/allocations.h"

namespace expsum::test {
namespace {

TEST(FirstUse, MayBeOnSeveralThreadsWithTrapsOn) {
  const HalfSubject log = {"log", accuracy::kFloat16, expsum_log_f16};
  Words x(5000);
  std::iota(x.begin(), x.end(), 0x2000);
  const Words expected = log(x);
  std::latch start(4);
  std::vector<std::thread> threads(4);
  for (std::thread& thread : threads) {
    thread = std::thread([&] {
#ifdef __GLIBC__
      feenableexcept(kWarningFlags);
#endif
      start.arrive_and_wait();
      for (int i = 0; i < 10; ++i) {
        EXPECT_TRUE(log(x) == expected);
      }
    });
  }
  std::ranges::for_each(threads, &std::thread::join);
}

TEST(FirstUse, ThoroughlyComputedResultsAndFlagsAreThoseThatAreLookedUp) {
  for (const HalfSubject& f : half_subjects()) {
    SCOPED_TRACE(f.name);
    Words x = every_word();
    x.resize(60'000);
    std::ranges::transform(x, x.begin(), [](unsigned word) { return word * 40'503; });
    const Words one_by_one(x.begin(), x.begin() + 300);
    const auto each_flag = [&] {
      std::vector<int> flags;
      for (const std::uint16_t word : one_by_one) {
        flags.push_back(flags_of(f, {word}));
      }
      return flags;
    };
    const std::vector<int> flags = each_flag();
    const Words computed = f(x);
    {  // Its memory is filled here. That must ignore the caller's modes, and raise nothing.
      const Environment scope;
      Environment::flush_to_zero();
      std::fesetround(FE_UPWARD);
      const Words nans(8000, 0x7FFF);
      const std::size_t before = allocations();
      EXPECT_EQ(flags_of(f, nans), 0);
      EXPECT_EQ(allocations(), before + 1);  // The copy of the argument.
    }
    EXPECT_TRUE(f(x) == computed);
    EXPECT_EQ(each_flag(), flags);
  }
}

}  // namespace
}  // namespace expsum::test
