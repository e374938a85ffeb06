// A program that says `using namespace expsum` and means the functions of <cmath> still gets those.
// So it does its own, by names that expsum has gained since.

#include <cerrno>
#include <cmath>
#include <expsum/expsum.hpp>
#include <span>
#include <type_traits>
#include <vector>

using namespace expsum;

static_assert(std::is_same_v<decltype(sin(1)), double>);
// NOLINTNEXTLINE(performance-type-promotion-in-math-fn)
static_assert(std::is_same_v<decltype(sin(1.0F)), decltype(::sin(1.0F))>);
static_assert(
    std::is_same_v<decltype(exp(std::complex<long double>())), std::complex<long double>>);
static_assert(std::is_same_v<decltype(hypot(1, 2.0)), double>);

struct Own {};
Own sigmoid(std::span<double> values);
Own sigmoid(double x);
Own softmax(std::span<const float> x, std::span<float> y);
template <class T>
Own logit(std::span<T> values);
template <class Range>
Own softplus(Range&& values);
template <class Range>
Own logsumexp(const Range& values);

template <class... Results>
constexpr bool kAreOwn = (std::is_same_v<Results, Own> && ...);
extern std::vector<double> doubles;
extern std::vector<float> floats;
static_assert(kAreOwn<decltype(sigmoid(doubles)), decltype(sigmoid(std::span(doubles))),
                      decltype(sigmoid(1.0F)), decltype(softmax(floats, floats)),
                      decltype(logit(std::span(doubles))), decltype(softplus(std::span(floats))),
                      decltype(logsumexp(std::span(doubles)))>);

// Only the C library sets errno.
template <class Call>
bool sets_errno(const Call& call) {
  errno = 0;
  [[maybe_unused]] const volatile double result = call();
  return errno != 0;
}

int main() {
  const volatile double minus_two = -2;
  const double x = minus_two;
  double (*const pointer)(double) = log10;
  bool theirs = sets_errno([&] { return pow(x, 2.5); }) &&
                sets_errno([&] { return pow(x, 5000); }) && sets_errno([&] { return asin(x); }) &&
                sets_errno([&] { return pointer(x); });
  {
    using namespace std;
    theirs = theirs && sets_errno([&] { return log2(static_cast<int>(x)); }) &&
             sets_errno([&] { return pow(static_cast<float>(x), 0.5F); });
  }
  return theirs && !sets_errno([&] { return expsum::pow(x, 2.5); }) ? 0 : 1;
}
