// What holds for the arrays of every function and sum.

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <expsum/functions.hpp>

#include "kernels/simd/format.h"
#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tests/support/mapping.h"
#include "tests/support/subjects.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

// Every length up to a register of floats, and those around whole packs.
const std::vector<std::size_t> kLengths = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  11, 12, 13,
                                           15, 16, 17, 23, 24, 25, 31, 32, 33, 63, 64, 65, 131};

class Arrays : public testing::TestWithParam<Subject> {};
INSTANTIATE_TEST_SUITE_P(All, Arrays, testing::ValuesIn(functions_and_sums()), label_of);

SUBJECT_TEST(Arrays, CallFormsAgree) {
  const std::vector<T> x = varied_inputs(f, 700);
  const std::vector<T> expected = results_of(f.array, x);
  std::vector<T> y = x;
  f.in_place(y);
  EXPECT_TRUE(same_bits(y, expected));
  y = x;
  f.array(y, y);
  EXPECT_TRUE(same_bits(y, expected));
  std::transform(x.begin(), x.end(), y.begin(), f.value);
  EXPECT_TRUE(same_bits(y, expected));
}

SUBJECT_TEST(Arrays, LengthPositionAndAlignmentDoNotMatter) {
  const std::vector<T> x = varied_inputs(f, 2000);
  std::vector<T> y(x.size());
  for (std::size_t start = 0, piece = 0; start < x.size(); ++piece) {
    const std::size_t length = std::min(kLengths[piece % kLengths.size()], x.size() - start);
    f.array(std::span(x).subspan(start, length), std::span(y).subspan(start, length));
    start += length;
  }
  EXPECT_TRUE(same_bits(y, results_of(f.array, x)));
}

SUBJECT_TEST(Arrays, NeighboursDoNotMatter) {
  accuracy::Random random(3);
  std::vector<T> x = accuracy::uniform_inputs<T>(f.landscape.typical, 1500, random);
  std::vector<T> expected = results_of(f.array, x);
  const std::vector<T> specials = accuracy::special_inputs<T>();
  for (std::size_t i = 0; i < x.size(); i += 1 + random.bits() % 40) {
    x[i] = specials[random.bits() % specials.size()];
    expected[i] = f.value(x[i]);
  }
  EXPECT_TRUE(same_bits(results_of(f.array, x), expected));
}

SUBJECT_TEST(Arrays, NothingOutsideTheSpansIsTouched) {
  const GuardedPage<T> x;
  const GuardedPage<T> y;
  constexpr T kUntouched = -1234.5;
  for (const T input : {static_cast<T>(f.landscape.typical.upper / 2), T{NAN}}) {
    std::fill(x.elements.begin(), x.elements.end(), input);
    for (const std::size_t length : kLengths) {
      std::fill(y.elements.begin(), y.elements.end(), kUntouched);
      f.array(x.elements.first(length), y.elements.last(length));
      f.array(x.elements.last(length), y.elements.first(length));
      ASSERT_EQ(std::count(y.elements.begin(), y.elements.end(), kUntouched),
                y.elements.size() - 2 * length);
    }
  }
  f.array({}, {});
  f.in_place({});
}

SUBJECT_TEST(Arrays, NothingIsAllocatedAndErrnoIsKept) {
  const std::vector<T> x = varied_inputs(f, 500);
  std::vector<T> y(x.size());
  const std::size_t before = allocations();
  errno = EILSEQ;
  f.array(x, y);
  f.in_place(y);
  std::transform(x.begin(), x.begin() + 50, y.begin(), std::cref(f.value));
  EXPECT_EQ(errno, EILSEQ);
  EXPECT_EQ(allocations(), before);
}

SUBJECT_TEST(Arrays, BadSpansAreRefusedBeforeAnyWrite) {
  const std::vector<T> original(20, T{0.5});
  std::vector<T> values = original;
  const std::span all(values);
  EXPECT_REFUSED(f.array(all.first(5), all.last(7)), " has 5 elements and ");
  EXPECT_REFUSED(f.array(all.first(5), all.last(7)), " has 7");
  EXPECT_REFUSED(f.array(all.first(11), all.last(11)), " starts 9 elements after ");
  EXPECT_REFUSED(f.array(all.last(19), all.first(19)), " starts 1 elements before ");
  EXPECT_TRUE(same_bits(values, original));
  f.array(all.first(10), all.last(10));
  EXPECT_TRUE(same_bits<T>({values.back()}, {f.value(T{0.5})}));
}

SUBJECT_TEST(Arrays, FiniteResultsAndQuietNansRaiseNoWarningFlag) {
  std::vector<T> x = varied_inputs(f, 3000);
  std::erase_if(x, [&](T input) { return !std::isnan(input) && !std::isfinite(f.value(input)); });
  std::feclearexcept(FE_ALL_EXCEPT);
  results_of(f.array, x);
  for (const T input : x) {
    f.value(input);
    ASSERT_EQ(std::fetestexcept(kWarningFlags), 0) << "by " << hex(input) << ", or by the array";
  }
}

SUBJECT_TEST(Arrays, FlagsThatWereSetStaySet) {
  const Environment scope;
  std::feraiseexcept(FE_ALL_EXCEPT);
  results_of(f.array, varied_inputs(f, 100));
  EXPECT_EQ(std::fetestexcept(FE_ALL_EXCEPT), FE_ALL_EXCEPT);
}

// A stray index would read a wrong row, or fault under ASan.
SUBJECT_TEST(Arrays, EveryNanGivesAQuietNanAndNoFlag) {
  accuracy::Random random(5);
  std::vector<T> x(300);
  for (T& input : x) {
    const auto bits = static_cast<kernels::BitsOf<T>>(random.bits() >> (random.bits() % 64));
    input = std::bit_cast<T>(bits | kernels::kInfinityBits<T> | 1);
  }
  x.front() = std::numeric_limits<T>::signaling_NaN();
  std::feclearexcept(FE_ALL_EXCEPT);
  std::vector<T> y = results_of(f.array, x);
  std::transform(x.begin(), x.end(), std::back_inserter(y), f.value);
  EXPECT_EQ(std::fetestexcept(kWarningFlags), 0);
  EXPECT_TRUE(std::all_of(y.begin(), y.end(), [](T value) {
    return std::isnan(value) && (kernels::bits_of(value) & kernels::kQuietBit<T>) != 0;
  }));
}

SUBJECT_TEST(Arrays, TheRoundingModeDoesNotMatterAndIsKept) {
  std::vector<T> x = varied_inputs(f, 600);
  x.push_back(static_cast<T>(1e-60));
  std::feclearexcept(FE_ALL_EXCEPT);
  const std::vector<T> nearest = results_of(f.array, x);
  const int flags = std::fetestexcept(kWarningFlags);
  in_each_directed_mode([&] {
    std::feclearexcept(FE_ALL_EXCEPT);
    std::vector<T> y = results_of(f.array, x);
    EXPECT_EQ(std::fetestexcept(kWarningFlags), flags);
    EXPECT_TRUE(same_bits(y, nearest));
    std::transform(x.begin(), x.begin() + 60, y.begin(), f.value);
    EXPECT_TRUE(same_bits(y, nearest));
    if (f.c_array) {
      f.c_strided(&x.back(), -1, &y.back(), -1, x.size());
      EXPECT_TRUE(same_bits(y, nearest));
    }
  });
}

SUBJECT_TEST(Arrays, FlushToZeroLeavesNormalResultsAlone) {
  const std::vector<T> x = varied_inputs(f, 3000);
  const std::vector<T> expected = results_of(f.array, x);
  std::vector<T> y(x.size());
  {
    const Environment scope;
    Environment::flush_to_zero();
    f.array(x, y);
  }
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (std::isnormal(x[i]) && std::isnormal(expected[i])) {
      ASSERT_EQ(y[i], expected[i]) << "at " << hex(x[i]);
    }
  }
}

#if defined(__linux__) && defined(__LP64__)
// All of y but its end is one small file, mapped again and again.
TEST(Thorough, LengthsPastTwoToThe31AreFine) {
  if (!target_has_fma()) {
    GTEST_SKIP() << "half a minute on the scalar target, whose driver is the same code";
  }
  constexpr std::size_t kBulk = sizeof(float) << 31;
  constexpr std::size_t kFile = std::size_t{1} << 22;
  constexpr std::size_t kEnd = 1003;
  const Mapping x(kBulk + kEnd * sizeof(float));
  const Mapping y(kBulk + kEnd * sizeof(float));
  for (const std::span<char> bytes : {x.as<char>(), y.as<char>()}) {
    Mapping::allow(bytes.data(), bytes.size());
  }
  const int file = memfd_create("expsum", 0);
  ASSERT_EQ(ftruncate(file, kFile), 0);
  for (std::size_t offset = 0; offset < kBulk; offset += kFile) {
    void* place = &y.as<char>()[offset];
    ASSERT_EQ(
        mmap(place, kFile, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_FIXED | MAP_POPULATE, file, 0),
        place);
  }
  close(file);
  madvise(x.as<char>().data(), kBulk, MADV_HUGEPAGE);
  std::ranges::fill(x.as<float>().last(kEnd), 100.0F);
  y.as<float>().front() = 7;
  erf(x.as<const float>(), y.as<float>());
  EXPECT_EQ(y.as<float>().front(), 0);
  EXPECT_EQ(std::ranges::count(y.as<float>().last(kEnd), 1.0F), kEnd);
}
#endif

}  // namespace
}  // namespace expsum::test
