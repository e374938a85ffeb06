// erf over ten million doubles: the target, the worst error, and the speed beside SLEEF and libm.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <expsum/expsum.hpp>

#include "src/dropin/registers.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"

namespace {

using namespace expsum;
using Call = accuracy::ArrayCall<double>;

// sleef.h declares only what the compiler flags allow, and this program is built with none.
#define EXPSUM_SLEEF_LOOP(lanes, CALL, symbol)                             \
  extern "C" CALL dropin::Double##lanes symbol(dropin::Double##lanes);     \
  CALL void sleef##lanes(std::span<const double> x, std::span<double> y) { \
    for (std::size_t i = 0; i < x.size(); i += (lanes)) {                  \
      dropin::Double##lanes v;                                             \
      std::memcpy(&v, &x[i], sizeof v);                                    \
      v = symbol(v);                                                       \
      std::memcpy(&y[i], &v, sizeof v);                                    \
    }                                                                      \
  }

EXPSUM_SLEEF_LOOP(2, , Sleef_erfd2_u10)
#ifdef __x86_64__
EXPSUM_SLEEF_LOOP(4, EXPSUM_CALL_256, Sleef_erfd4_u10avx2)
EXPSUM_SLEEF_LOOP(8, EXPSUM_CALL_512, Sleef_erfd8_u10avx512f)
#endif

Call sleef_at_our_width() {
#ifdef __x86_64__
  if (active_target() != "scalar") {
    return active_target() == "avx512" ? sleef8 : sleef4;
  }
#endif
  return sleef2;
}

void libm(std::span<const double> x, std::span<double> y) {
  std::transform(x.begin(), x.end(), y.begin(), [](double value) { return std::erf(value); });
}

struct Contender {
  const char* name;
  Call call;
  std::vector<double> seconds{};
};

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

}  // namespace

int main() {
  const auto function = accuracy::find_function<double>("erf");
  accuracy::Random random(1);
  const std::vector<double> x = accuracy::uniform_inputs<double>({-6, 6}, 10'000'000, random);
  std::vector<double> y(x.size());

  std::vector<Contender> contenders = {
      {"expsum", function.array}, {"SLEEF u10", sleef_at_our_width()}, {"libm", libm}};
  for (int round = 0; round < 5; ++round) {
    for (Contender& contender : contenders) {
      const auto start = std::chrono::steady_clock::now();
      contender.call(x, y);
      const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
      contender.seconds.push_back(elapsed.count());
    }
  }

  const accuracy::Worst worst = accuracy::worst_among(function, function.array, x);
  std::printf("erf over %zu doubles in [-6, 6], target %s\n", x.size(), active_target().data());
  std::printf("worst error seen: %.3f ULP at %.17g, against MPFR\n", worst.ulps, worst.input);
  for (const Contender& contender : contenders) {
    std::printf("%-10s %6.2f ns an element  %5.1fx expsum's time\n", contender.name,
                median(contender.seconds) * 1e9 / static_cast<double>(x.size()),
                median(contender.seconds) / median(contenders[0].seconds));
  }
  return worst.ulps <= function.bound ? 0 : 1;
}
