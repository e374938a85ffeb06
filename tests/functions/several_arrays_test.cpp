// The functions of several arguments or results. array_contract_test.cpp runs their sections, with
// one array varying; this is about their values, and about all arrays together.

#include <expsum/expsum.h>

#include <algorithm>
#include <cmath>
#include <expsum/functions.hpp>
#include <map>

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

#define SEVERAL_TEST(Name) CATALOG_TEST(SeveralArguments, Name, catalog_of_several)
#define TWO_RESULT_TEST(Name) CATALOG_TEST(TwoResults, Name, two_result_catalog)

// Typical ones, with which whole packs take the short path, and then all others.
template <class T>
struct Points {
  std::vector<std::vector<T>> columns;
  std::vector<T> results;  // Of the whole arrays.

  explicit Points(const accuracy::FunctionOfSeveral<T>& f) {
    accuracy::Random random(1);
    for (const accuracy::Range range : f.space.typical) {
      columns.push_back(accuracy::uniform_inputs<T>(range, 400, random));
    }
    for (const auto& more : {accuracy::special_points<T>(f.arguments()),
                             accuracy::random_points<T>(f.space, 1500, random)}) {
      for (std::size_t k = 0; const std::span<const T> column : f.columns_of(more)) {
        columns[k].insert(columns[k].end(), column.begin(), column.end());
        ++k;
      }
    }
    static std::map<std::string, std::vector<T>> known;  // Some take long under an emulator.
    if (!known.contains(f.name)) {
      known[f.name].resize(columns[0].size());
      f.array(spans(), known[f.name]);
    }
    results = known[f.name];
  }

  [[nodiscard]] std::vector<std::span<const T>> spans() const {
    return {columns.begin(), columns.end()};
  }

  [[nodiscard]] std::vector<T> at(std::size_t i) const {
    std::vector<T> point;
    point.reserve(columns.size());
    for (const std::vector<T>& column : columns) {
      point.push_back(column[i]);
    }
    return point;
  }
};

template <class T>
std::string where(const std::vector<T>& point) {
  std::string text = "at";
  for (const T x : point) {
    text += " " + hex(x);
  }
  return text;
}

template <class T>
std::vector<const T*> starts_of(const std::vector<std::span<const T>>& arrays) {
  std::vector<const T*> starts(arrays.size());
  std::ranges::transform(arrays, starts.begin(), [](auto array) { return array.data(); });
  return starts;
}

template <class T>
void expect_annex_f_and_flags(const accuracy::FunctionOfSeveral<T>& f) {
  const Points<T> points(f);
  // One with parameters has rules of its own, which complex_test.cpp checks.
  for (std::size_t i = 0; f.parameters == 0 && i < points.results.size(); ++i) {
    const std::vector<T> x = points.at(i);
    std::feclearexcept(FE_ALL_EXCEPT);
    const T result = f.value(x);
    const int flags = std::fetestexcept(kWarningFlags);
    mpfr_clear_flags();
    const accuracy::Big truth = f.exact(x, result);
    const int cause = mpfr_divby0_p() != 0 ? FE_DIVBYZERO : FE_OVERFLOW;
    const double exact = truth.to_double();
    ASSERT_LE(accuracy::exact_error<T>(f, x, result), f.bound.limit) << where(x);
    if (std::isnan(exact)) {
      ASSERT_EQ(flags, std::ranges::any_of(x, [](T a) { return std::isnan(a); }) ? 0 : FE_INVALID)
          << where(x);
      continue;
    }
    if (!f.space.draw || f.floor(x) == 0) {  // Beside a root, their bounds leave the sign open.
      ASSERT_EQ(std::signbit(result), std::signbit(exact)) << where(x);
    }
    const bool finite = std::ranges::all_of(x, [](T a) { return std::isfinite(a); });
    const bool has_zero = std::ranges::count(x, 0) > 0 || exact == 0;
    // Student's t has no special values at t = 0, or with infinite degrees of freedom.
    const bool is_limit = !f.space.draw || exact == 0 || exact == 1;
    if (std::isinf(exact) || (is_limit && (!finite || (has_zero && f.floor(x) == 0)))) {
      ASSERT_EQ(result, static_cast<T>(exact)) << where(x);
    }
    ASSERT_EQ(flags, std::isinf(result) && (finite || truth * 0 == 0) ? cause : 0) << where(x);
  }
}

template <class T>
void expect_search_meets_the_bound(const accuracy::FunctionOfSeveral<T>& f, std::uint64_t samples) {
  const accuracy::Worst worst = accuracy::worst_sampled(f, f.on_points, {.samples = samples});
  EXPECT_LE(worst.ulps, f.bound.limit) << where(worst.point);
}

SEVERAL_TEST(FollowAnnexFWithTheirFlags) {
  if (!f.space.draw) {
    expect_annex_f_and_flags(f);
  }
}

SEVERAL_TEST(ThoroughSearchMeetsTheBound) {
  if (f.exact && !f.space.draw) {
    expect_search_meets_the_bound(f, 300'000);
  }
}

// Their references are too slow for every build.
CATALOG_TEST(ThoroughLaws, MeetTheirBoundsWithTheirLimitsAndFlags, catalog_of_several) {
  if (f.space.draw) {
    expect_annex_f_and_flags(f);
    expect_search_meets_the_bound(f, 60'000);
  }
}

SEVERAL_TEST(CallFormsAgreeAndMayOverwriteAnyInput) {
  const Points<T> points(f);
  for (std::size_t i = 0; i < points.results.size(); ++i) {
    const std::vector<T> x = points.at(i);
    if (std::all_of(x.end() - std::ptrdiff_t(f.parameters), x.end(), [](T a) { return a > 0; })) {
      ASSERT_TRUE(same_bits<T>({f.value(x)}, {points.results[i]})) << where(x);
    }
  }
  for (std::size_t k = 0; k < f.arguments(); ++k) {
    std::vector<T> out = points.columns[k];
    auto inputs = points.spans();
    inputs[k] = out;
    f.array(inputs, out);
    EXPECT_TRUE(same_bits(out, points.results));
    std::ranges::copy(points.columns[k], out.begin());
    EXPECT_EQ(f.c_array(starts_of(inputs).data(), out.data(), out.size()), EXPSUM_OK);
    EXPECT_TRUE(same_bits(out, points.results));
  }
  std::vector<T> out(points.results.size());
  in_each_directed_mode([&] {
    f.array(points.spans(), out);
    EXPECT_TRUE(same_bits(out, points.results));
  });
}

SEVERAL_TEST(OneValueGivesTheBitsOfAnArrayOfIt) {
  const Points<T> points(f);
  for (std::size_t which = 0; which < f.arguments(); ++which) {
    Points<T> repeated = points;
    for (std::size_t k = 0; k < f.arguments(); ++k) {
      if (k != which) {
        std::ranges::fill(repeated.columns[k], static_cast<T>(f.space.point[k]));
      }
    }
    f.array(repeated.spans(), repeated.results);
    std::vector<T> out(points.results.size());
    f.section(which, points.columns[which], out);
    EXPECT_TRUE(same_bits(out, repeated.results)) << "along " << which;
  }
}

SEVERAL_TEST(FlushToZeroLeavesNormalResultsAlone) {
  const Points<T> points(f);
  std::vector<T> out(points.results.size());
  {
    const Environment scope;
    Environment::flush_to_zero();
    f.array(points.spans(), out);
  }
  // Rule 8 is not among those that the functions with relative bounds keep.
  for (std::size_t i = 0; f.bound.unit == accuracy::Unit::kUlp && i < out.size(); ++i) {
    const std::vector<T> x = points.at(i);
    if (std::ranges::all_of(x, [](T a) { return std::isnormal(a); }) &&
        std::isnormal(std::nextafter(points.results[i], T{0}))) {
      ASSERT_EQ(out[i], points.results[i]) << where(x);
    }
  }
}

SEVERAL_TEST(FollowAnyStrides) {
  const Points<T> points(f);
  constexpr std::ptrdiff_t kCount = 900;
  accuracy::Random random(1);
  for (int trial = 0; trial < 12; ++trial) {
    Points<T> gathered = points;
    std::vector<const T*> starts;
    std::vector<std::ptrdiff_t> strides;
    gathered.results.resize(kCount);
    for (std::size_t k = 0; k < f.arguments(); ++k) {
      gathered.columns[k].resize(kCount);
      strides.push_back(random.below(7) - 3);
      starts.push_back(strides[k] < 0 ? &points.columns[k].back() : points.columns[k].data());
      for (std::ptrdiff_t i = 0; i < kCount; ++i) {
        gathered.columns[k].begin()[i] = starts[k][i * strides[k]];
      }
    }
    f.array(gathered.spans(), gathered.results);
    const std::ptrdiff_t step = 1 + trial % 3;
    std::vector<T> out(3 * kCount, 7);
    std::vector<T> expected = out;
    for (std::ptrdiff_t i = 0; i < kCount; ++i) {
      expected.rbegin()[i * step] = gathered.results.begin()[i];
    }
    EXPECT_EQ(f.c_strided(starts.data(), strides.data(), &out.back(), -step, kCount), EXPSUM_OK);
    EXPECT_TRUE(same_bits(out, expected));
  }
}

// f as a call on three arrays: the first argument, all others, and the result.
template <class T>
struct OnThree {
  const accuracy::FunctionOfSeveral<T>& f;

  template <class Each>
  [[nodiscard]] std::vector<Each> inputs(Each first, Each others) const {
    std::vector<Each> all(f.arguments(), others);
    all[0] = first;
    return all;
  }

  void array(std::span<const T> a, std::span<const T> b, std::span<T> out) const {
    f.array(inputs(a, b), out);
  }

  int c_array(const T* a, const T* b, T* out, std::size_t n) const {
    return f.c_array(inputs(a, b).data(), out, n);
  }

  int c_strided(const T* a, std::ptrdiff_t a_stride, const T* b, std::ptrdiff_t b_stride, T* out,
                std::ptrdiff_t stride, std::size_t n) const {
    return f.c_strided(inputs(a, b).data(), inputs(a_stride, b_stride).data(), out, stride, n);
  }
};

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

SEVERAL_TEST(NothingOutsideTheSpansIsTouched) {
  expect_nothing_outside_touched<T>([&](auto... arrays) { OnThree<T>{f}.array(arrays...); });
}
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

SEVERAL_TEST(BadArraysAreRefusedBeforeAnyWrite) {
  const OnThree<T> three = {f};
  expect_bad_arrays_refused<T>(three);
  std::vector<T> values = {1, 2, 3, 0, 0};
  EXPECT_EQ(three.c_array(&values[0], &values[1], &values[3], 2), EXPSUM_OK)
      << "inputs may overlap";
  EXPECT_TRUE(same_bits<T>({values[4]}, {f.value(three.inputs(T{2}, T{3}))}));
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

template <class T>
void expect_variances_may_vary() {
  const std::vector<T> x = {1, -2, 3, 4, 5};
  const std::vector<double> variances = {0.3, 1, 1e-2, -1, 7};
  std::vector<T> expected(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    expected[i] = variances[i] > 0 ? gaussian(x[i], variances[i]) : T{NAN};
  }
  std::vector<T> y(x.size());
  gaussian(x, variances, y);
  EXPECT_TRUE(same_bits(y, expected));
  gaussian(T{5}, variances, y);
  EXPECT_EQ(y.back(), expected.back());
  gaussian(x, 0.3, y);
  EXPECT_EQ(y.front(), expected.front());
  EXPECT_REFUSED(gaussian(x, -1, y), "variance must be positive");
  EXPECT_REFUSED(gaussian(x, std::span(variances).first(2), y),
                 "variance and y must have the same length");
}

TEST(Parameters, MayBeArraysInWhichABadOneGivesNan) {
  expect_variances_may_vary<double>();
  expect_variances_may_vary<float>();
  std::array<float, 2> y = {1, 2};
  const std::array variances = {0.5, 0.0};
  EXPECT_EQ(expsum_gaussianf_varying(y.data(), 1, variances.data(), 0, y.data(), 1, 2), EXPSUM_OK);
  EXPECT_EQ(y[1], gaussian(2.0F, 0.5));
  EXPECT_EQ(expsum_gaussianf_varying(y.data(), 1, &variances[1], 0, y.data(), 1, 2), EXPSUM_OK);
  EXPECT_TRUE(std::isnan(y[0]) && std::isnan(y[1]));
}

}  // namespace
}  // namespace expsum::test
