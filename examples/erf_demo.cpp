// erf over ten million doubles: the target, the worst error, and the speed beside SLEEF and libm.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <expsum/expsum.hpp>

#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"
#include "tools/register_loop.h"

// sleef.h declares only what the compiler flags allow, and this program is built with none.
extern "C" {
void Sleef_erfd2_u10();
void Sleef_erfd4_u10avx2();
void Sleef_erfd8_u10avx512f();
}

namespace {

using namespace expsum;
using Call = accuracy::ArrayCall<double>;

void sleef_at_our_width(std::span<const double> x, std::span<double> y) {
#ifdef __x86_64__
  if (active_target() == "avx512") {
    return tools::register_loop<512>(reinterpret_cast<void*>(Sleef_erfd8_u10avx512f), x, y);
  }
  if (active_target() == "avx2") {
    return tools::register_loop<256>(reinterpret_cast<void*>(Sleef_erfd4_u10avx2), x, y);
  }
#endif
  tools::register_loop<128>(reinterpret_cast<void*>(Sleef_erfd2_u10), x, y);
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
      {"expsum", function.array}, {"SLEEF u10", sleef_at_our_width}, {"libm", libm}};
  for (const Contender& contender : contenders) {  // A time means nothing if the results are wrong.
    if (accuracy::worst_among(function, contender.call, {x.begin(), x.begin() + 64}).ulps > 2) {
      std::fprintf(stderr, "%s does not compute erf here\n", contender.name);
      return 1;
    }
  }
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
