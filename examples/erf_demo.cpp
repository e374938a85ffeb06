// erf, erfc and normal_cdf over ten million doubles: the target, the speed beside SLEEF and libm,
// and the worst error of erf.

#include <sleef.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <expsum/expsum.hpp>
#include <map>
#include <numbers>

#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"
#include "tools/registers/register_loop.h"

// sleef.h declares only what the compiler flags allow, and this program is built with none.
extern "C" {
#ifndef __AVX__
void Sleef_erfd4_u10avx2();
void Sleef_erfcd4_u15avx2();
#endif
#ifndef __AVX512F__
void Sleef_erfd8_u10avx512f();
void Sleef_erfcd8_u15avx512f();
#endif
}

namespace {

using namespace expsum;
using Call = accuracy::ArrayCall<double>;

constexpr std::size_t kCount = 10'000'000;
constexpr int kRounds = 3;

template <int kBits, class Symbol>
Call looped(Symbol* symbol) {
  return
      [=](auto x, auto y) { tools::register_loop<kBits>(reinterpret_cast<void*>(symbol), x, y); };
}

struct Peer {
  Call erf;
  Call erfc;
};

Peer sleef_at_our_width() {
#ifdef __x86_64__
  if (active_target() == "avx512") {
    return {looped<512>(Sleef_erfd8_u10avx512f), looped<512>(Sleef_erfcd8_u15avx512f)};
  }
  if (active_target() == "avx2") {
    return {looped<256>(Sleef_erfd4_u10avx2), looped<256>(Sleef_erfcd4_u15avx2)};
  }
#endif
  return {looped<128>(Sleef_erfd2_u10), looped<128>(Sleef_erfcd2_u15)};
}

Peer libm() {
  const auto each = [](double (*function)(double)) {
    return [=](auto x, auto y) { std::transform(x.begin(), x.end(), y.begin(), function); };
  };
  return {each(::erf), each(::erfc)};
}

// erfc(-x / sqrt(2)) / 2, in blocks that stay in the cache.
Call normal_cdf_by(const Call& erfc) {
  return [=](std::span<const double> x, std::span<double> y) {
    constexpr std::size_t kBlock = 1024;
    for (std::size_t start = 0; start < x.size(); start += kBlock) {
      const std::span block = y.subspan(start, std::min(kBlock, x.size() - start));
      for (std::size_t i = 0; i < block.size(); ++i) {
        block[i] = x[start + i] * (-1 / std::numbers::sqrt2);
      }
      erfc(block, block);
      for (double& value : block) {
        value *= 0.5;
      }
    }
  };
}

std::map<std::string, Call> calls_of(const Peer& peer) {
  return {{"erf", peer.erf}, {"erfc", peer.erfc}, {"normal_cdf", normal_cdf_by(peer.erfc)}};
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

// Prints a row of the table. False if a peer computes something else: its time would mean nothing.
bool race(const accuracy::Function<double>& function, const char* input,
          const std::vector<double>& x, std::span<double> y) {
  const std::vector<Call> calls = {function.array, calls_of(sleef_at_our_width()).at(function.name),
                                   calls_of(libm()).at(function.name)};
  std::vector<std::vector<double>> times(calls.size());
  for (int round = 0; round < kRounds; ++round) {
    for (std::size_t i = 0; i < calls.size(); ++i) {
      const auto start = std::chrono::steady_clock::now();
      calls[i](x, y);
      const std::chrono::duration<double, std::nano> time =
          std::chrono::steady_clock::now() - start;
      times[i].push_back(time.count() / kCount);
    }
  }
  const double ours = median(times[0]);
  std::printf("%-10s  %-16s %6.2f ns  %9.1fx  %8.1fx\n", function.name.c_str(), input, ours,
              median(times[1]) / ours, median(times[2]) / ours);
  return std::ranges::all_of(calls, [&](const Call& call) {
    return accuracy::worst_among(function, call, {x.begin(), x.begin() + 64}).ulps < 100;
  });
}

}  // namespace

int main() {
  std::printf("%zu doubles, beside SLEEF %d.%d.%d, target %s\n", kCount, SLEEF_VERSION_MAJOR,
              SLEEF_VERSION_MINOR, SLEEF_VERSION_PATCHLEVEL, active_target().data());
  std::printf("%-10s  %-16s %9s  %10s  %9s\n", "", "input", "each", "over SLEEF", "over libm");
  accuracy::Random random(1);
  std::vector<double> y(kCount);
  for (const auto& function : accuracy::catalog<double>()) {
    if (!calls_of(libm()).contains(function.name)) {
      continue;
    }
    const auto [range, deviation] =
        std::pair(function.landscape.typical, function.landscape.deviation);
    char ends[32];
    std::snprintf(ends, sizeof ends, "[%g, %g]", range.lower, range.upper);
    if (!race(function, ends, accuracy::uniform_inputs<double>(range, kCount, random), y) ||
        !race(function, deviation == 1 ? "normal" : "normal / sqrt(2)",
              accuracy::normal_inputs<double>(deviation, kCount, random), y)) {
      std::fprintf(stderr, "A contender does not compute %s here.\n", function.name.c_str());
      return 1;
    }
  }

  const auto erf = accuracy::find_function<double>("erf");
  const accuracy::Worst worst = accuracy::worst_among(
      erf, erf.array, accuracy::uniform_inputs<double>(erf.landscape.typical, kCount, random));
  std::printf("worst error of erf seen: %.3f ULP at %.17g, against MPFR\n", worst.ulps,
              worst.input);
  return worst.ulps <= erf.bound ? 0 : 1;
}
