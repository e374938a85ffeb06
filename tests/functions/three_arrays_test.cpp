// The functions of two arguments or two results. array_contract_test.cpp runs their sections, with
// one array fixed; this is about their values, and about all three arrays together.

#include <expsum/expsum.h>

#include <algorithm>
#include <cmath>

#include "tests/support/checks.h"
#include "tests/support/mapping.h"
#include "tests/support/subjects.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

// Defines a test whose body sees each entry of a catalog as `f`, in both precisions.
#define CATALOG_TEST(Suite, Name, catalog)              \
  template <class T, class F>                           \
  void Suite##Name(const F& f);                         \
  TEST(Suite, Name) {                                   \
    for (const auto& f : accuracy::catalog<double>()) { \
      SCOPED_TRACE(f.name + " in double");              \
      Suite##Name<double>(f);                           \
    }                                                   \
    for (const auto& f : accuracy::catalog<float>()) {  \
      SCOPED_TRACE(f.name + " in float");               \
      Suite##Name<float>(f);                            \
    }                                                   \
  }                                                     \
  template <class T, class F>                           \
  void Suite##Name(const F& f)

#define BINARY_TEST(Name) CATALOG_TEST(TwoArguments, Name, binary_catalog)
#define TWO_RESULT_TEST(Name) CATALOG_TEST(TwoResults, Name, two_result_catalog)

template <class T>
struct Points {
  std::vector<T> x;
  std::vector<T> y;

  void add(const std::vector<T>& halves) {
    const auto middle = halves.begin() + std::ssize(halves) / 2;
    x.insert(x.end(), halves.begin(), middle);
    y.insert(y.end(), middle, halves.end());
  }

  // Typical ones, with which whole packs take the short path, and then all others.
  explicit Points(const accuracy::Plane& plane) {
    accuracy::Random random(1);
    x = accuracy::uniform_inputs<T>(plane.first, 400, random);
    y = accuracy::uniform_inputs<T>(plane.second, 400, random);
    add(accuracy::special_points<T>());
    add(accuracy::random_points<T>(plane, 1500, random));
  }

  template <class F>
  [[nodiscard]] std::vector<T> values_of(const F& f) const {
    std::vector<T> values(x.size());
    std::transform(x.begin(), x.end(), y.begin(), values.begin(), f.value);
    return values;
  }
};

BINARY_TEST(FollowAnnexFWithTheirFlags) {
  const Points<T> points(f.plane);
  for (std::size_t i = 0; i < points.x.size(); ++i) {
    const T x = points.x[i];
    const T y = points.y[i];
    const accuracy::Big truth = f.exact(x, y);
    const double exact = truth.to_double();
    std::feclearexcept(FE_ALL_EXCEPT);
    const T result = f.value(x, y);
    const int flags = std::fetestexcept(kWarningFlags);
    const auto where = [&] { return "at " + hex(x) + ", " + hex(y); };
    ASSERT_LE(accuracy::exact_ulp_error(result, truth, f.plane.floor), f.bound) << where();
    if (std::isnan(exact)) {
      ASSERT_EQ(flags, std::isnan(x) || std::isnan(y) ? 0 : FE_INVALID) << where();
      continue;
    }
    ASSERT_EQ(std::signbit(result), std::signbit(exact)) << where();
    const bool finite = std::isfinite(x) && std::isfinite(y);
    const bool has_zero = x == 0 || y == 0 || exact == 0;
    if (!finite || std::isinf(exact) || (has_zero && f.plane.floor == 0)) {
      ASSERT_EQ(result, static_cast<T>(exact)) << where();
    }
    ASSERT_EQ(flags, std::isinf(result) && finite ? (x == 0 ? FE_DIVBYZERO : FE_OVERFLOW) : 0)
        << where();
  }
}

BINARY_TEST(ThoroughSearchMeetsTheBound) {
  const accuracy::Worst worst = accuracy::worst_sampled(f, f.on_halves(), {.samples = 300'000});
  EXPECT_LE(worst.ulps, f.bound) << "at " << hex(worst.input) << ", " << hex(worst.second_input);
}

BINARY_TEST(CallFormsAgreeAndMayOverwriteEitherInput) {
  const Points<T> points(f.plane);
  const std::vector<T> expected = points.values_of(f);
  std::vector<T> out = points.x;
  f.array(out, points.y, out);
  EXPECT_TRUE(same_bits(out, expected));
  out = points.y;
  EXPECT_EQ(f.c_array(points.x.data(), out.data(), out.data(), out.size()), EXPSUM_OK);
  EXPECT_TRUE(same_bits(out, expected));
  in_each_directed_mode([&] {
    f.array(points.x, points.y, out);
    EXPECT_TRUE(same_bits(out, expected));
  });
}

BINARY_TEST(FlushToZeroLeavesNormalResultsAlone) {
  const Points<T> points(f.plane);
  const std::vector<T> expected = points.values_of(f);
  std::vector<T> out(expected.size());
  {
    const Environment scope;
    Environment::flush_to_zero();
    f.array(points.x, points.y, out);
  }
  for (std::size_t i = 0; i < out.size(); ++i) {
    if (std::isnormal(points.x[i]) && std::isnormal(points.y[i]) && std::isnormal(expected[i])) {
      ASSERT_EQ(out[i], expected[i]) << "at " << hex(points.x[i]) << ", " << hex(points.y[i]);
    }
  }
}

BINARY_TEST(FollowAnyStrides) {
  const Points<T> points(f.plane);
  constexpr std::ptrdiff_t kCount = 900;
  for (const auto& [a, b, c] : {std::tuple(3, 1, 1), {1, 0, 2}, {0, 2, 1}, {2, 3, 3}}) {
    std::vector<T> out(3 * kCount, 7);
    std::vector<T> expected = out;
    for (std::ptrdiff_t i = 0; i < kCount; ++i) {
      expected.rbegin()[i * c] = f.value(points.x.begin()[i * a], points.y.rbegin()[i * b]);
    }
    EXPECT_EQ(f.c_strided(points.x.data(), a, &points.y.back(), -b, &out.back(), -c, kCount),
              EXPSUM_OK);
    EXPECT_TRUE(same_bits(out, expected));
  }
}

// `call` takes three spans, the last of them an output.
template <class T, class Call>
void expect_nothing_outside_touched(const Call& call) {
  const GuardedPage<T> a;
  const GuardedPage<T> b;
  const GuardedPage<T> c;
  for (const T input : {T{1.5}, T{NAN}}) {
    std::ranges::fill(a.elements, input);
    for (std::size_t length = 0; length < 140; ++length) {
      std::ranges::fill(b.elements, T{0.75});
      std::ranges::fill(c.elements, T{-7});
      call(a.elements.last(length), b.elements.last(length), c.elements.last(length));
      call(a.elements.first(length), b.elements.first(length), c.elements.first(length));
      ASSERT_EQ(std::ranges::count(c.elements, T{-7}), c.elements.size() - 2 * length);
    }
  }
}

BINARY_TEST(NothingOutsideTheSpansIsTouched) { expect_nothing_outside_touched<T>(f.array); }
TWO_RESULT_TEST(NothingOutsideTheSpansIsTouched) { expect_nothing_outside_touched<T>(f.array); }

// What holds whether the middle array is an input or an output.
template <class T, class F>
void expect_bad_arrays_refused(const F& f) {
  const std::vector<T> original(30, T{0.5});
  std::vector<T> values = original;
  const auto part = [&](std::size_t start, std::size_t length = 5) {
    return std::span(values).subspan(start, length);
  };
  EXPECT_REFUSED(f.array(part(0, 4), part(10), part(20)), "must have the same length");
  EXPECT_REFUSED(f.array(part(0), part(10, 4), part(20)), "must have the same length");
  EXPECT_REFUSED(f.array(part(0), part(10), part(4)), "starts 4 elements after");
  EXPECT_REFUSED(f.array(part(0), part(10), part(9)), "starts 1 elements before");
  T* v = values.data();
  EXPECT_EQ(f.c_array(nullptr, nullptr, nullptr, 0), EXPSUM_OK);
  EXPECT_EQ(f.c_array(v, nullptr, v + 20, 1), EXPSUM_NULL_POINTER);
  EXPECT_EQ(f.c_array(v, v + 10, v + 11, 5), EXPSUM_OVERLAP);
  EXPECT_EQ(f.c_strided(v, 1, v + 10, 2, v + 18, -1, 5), EXPSUM_OVERLAP);
  EXPECT_EQ(f.c_strided(v, 1, v + 10, 1, v + 20, 0, 5), EXPSUM_INVALID_ARGUMENT);
  EXPECT_EQ(f.c_strided(v, 1, v + 10, PTRDIFF_MAX, v + 20, 1, 5), EXPSUM_INVALID_ARGUMENT);
  EXPECT_TRUE(same_bits(values, original));
}

BINARY_TEST(BadArraysAreRefusedBeforeAnyWrite) {
  expect_bad_arrays_refused<T>(f);
  std::vector<T> values = {1, 2, 3, 0, 0};
  EXPECT_EQ(f.c_array(&values[0], &values[1], &values[3], 2), EXPSUM_OK) << "inputs may overlap";
  EXPECT_EQ(values[4], f.value(2, 3));
}

TWO_RESULT_TEST(BadArraysAreRefusedBeforeAnyWrite) {
  expect_bad_arrays_refused<T>(f);
  std::vector<T> values = {1, 2};
  EXPECT_EQ(f.c_array(&values[0], &values[1], &values[1], 1), EXPSUM_OVERLAP);
  EXPECT_EQ(f.c_strided(&values[0], 1, &values[1], 2, &values[1], 3, 1), EXPSUM_OVERLAP);
  EXPECT_TRUE(same_bits(values, {1, 2}));
}

TWO_RESULT_TEST(HaveTheBitsOfTheirParts) {
  const auto first = accuracy::find_function<T>(f.parts.first);
  const auto second = accuracy::find_function<T>(f.parts.second);
  const std::vector<T> x = varied_inputs(first, 3000);
  std::vector<T> firsts = x;
  std::vector<T> seconds(x.size());
  EXPECT_EQ(f.c_array(firsts.data(), firsts.data(), seconds.data(), x.size()), EXPSUM_OK);
  EXPECT_TRUE(same_bits(firsts, results_of(first.array, x)));
  EXPECT_TRUE(same_bits(seconds, results_of(second.array, x)));

  std::vector<T> interleaved(2 * x.size());
  EXPECT_EQ(f.c_strided(x.data(), 1, &interleaved[0], 2, &interleaved[1], 2, x.size()), EXPSUM_OK);
  for (std::size_t i = 0; i < x.size(); ++i) {
    ASSERT_TRUE(
        same_bits<T>({interleaved[2 * i], interleaved[2 * i + 1]}, {firsts[i], seconds[i]}));
  }
}

}  // namespace
}  // namespace expsum::test
