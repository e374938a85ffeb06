// Measures a function's largest error against MPFR.

#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <expsum/runtime.hpp>
#include <stdexcept>
#include <string>
#include <utility>

#include "tools/accuracy/measure.h"
#include "tools/accuracy/monotone.h"
#include "tools/accuracy/unfused.h"

namespace {

using namespace expsum::accuracy;

constexpr const char* kUsage =
    "usage: expsum_accuracy FUNCTION|all double|float [options]\n"
    "  --target NAME   avx512, avx2, neon or scalar (default: the best)\n"
    "  --range LO HI   only these inputs (default: all)\n"
    "  --samples N     random inputs, besides every edge and binade (default: 1e6)\n"
    "  --seed N\n"
    "  --variance V    for gaussian\n"
    "  --exhaustive    every float\n"
    "  --hash          every float, but only the hash of the results\n"
    "  --monotone      every float, but only the order of the results, where that is promised\n"
    "  --list          only name the functions\n"
    "The exit status is 1 if a bound or the order is broken.\n";

struct Options {
  std::string function;
  std::string type;
  Search search{.samples = 1'000'000};
  double variance = 1;
  bool exhaustive = false;
  bool hash_only = false;
  bool order_only = false;
  bool list_only = false;
};

double number(const std::string& text) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0' || !std::isfinite(value)) {
    throw std::invalid_argument("'" + text + "' is not a finite number");
  }
  return value;
}

std::uint64_t count(const std::string& text) {
  const double value = number(text);
  if (value < 0 || value > 0x1p53) {
    throw std::invalid_argument("'" + text + "' is not a count");
  }
  return static_cast<std::uint64_t>(value);
}

void use_target(const std::string& name) {
  const auto targets = expsum::supported_targets();
  if (std::find(targets.begin(), targets.end(), name) == targets.end()) {
    throw std::invalid_argument("this processor has no target named " + name);
  }
  setenv("EXPSUM_TARGET", name.c_str(), 1);  // NOLINT(concurrency-mt-unsafe)
}

Options parse(std::span<char*> words) {
  const auto next = [&]() -> std::string {
    if (words.empty()) {
      throw std::invalid_argument("an argument is missing");
    }
    return std::exchange(words, words.subspan(1)).front();
  };
  Options options{.function = next(), .type = next()};
  while (!words.empty()) {
    const std::string option = next();
    if (option == "--target") {
      use_target(next());
    } else if (option == "--range") {
      options.search.range = Range{number(next()), number(next())};
    } else if (option == "--samples") {
      options.search.samples = count(next());
    } else if (option == "--seed") {
      options.search.seed = count(next());
    } else if (option == "--variance") {
      options.variance = number(next());
    } else if (option == "--exhaustive" || option == "--hash" || option == "--monotone") {
      options.exhaustive = true;
      options.hash_only = option == "--hash";
      options.order_only = option == "--monotone";
    } else if (option == "--list") {
      options.list_only = true;
    } else {
      throw std::invalid_argument("there is no option " + option);
    }
  }
  if (options.type != "float" && (options.type != "double" || options.exhaustive)) {
    throw std::invalid_argument(options.exhaustive ? "only float can be exhausted"
                                                   : "the type is double or float");
  }
  if (options.search.range && options.search.range->lower > options.search.range->upper) {
    throw std::invalid_argument("the range is empty");
  }
  return options;
}

template <class T>
Worst measure(const Function<T>& function, const Options& options) {
  if constexpr (std::is_same_v<T, float>) {
    if (options.exhaustive) {
      return worst_exhaustive(function, function.array, options.search.range);
    }
  }
  return worst_sampled(function, function.array, options.search);
}

// On the scalar target, a stand-in if the processor can run it. The library checks each of its
// calls at one element.
ArrayCall<float> fastest_call(const Function<float>& function) {
#ifdef EXPSUM_WITH_UNFUSED
  const FloatKernel kernel = unfused(function.name);
  if (kernel != nullptr && expsum::active_target() == "scalar" &&
      expsum::supported_targets().size() > 1) {
    return [=](std::span<const float> x, std::span<float> y) {
      kernel(x.data(), y.data(), x.size());
      if (y.front() != function.value(x.front())) {
        throw std::logic_error("the stand-in for the scalar target gives other bits");
      }
    };
  }
#endif
  return function.array;
}

bool report_order(const Function<float>& function) {
  if (!function.landscape.trend) {
    throw std::invalid_argument(function.name + " is not promised to be monotone");
  }
  const Reversals found = find_reversals(fastest_call(function), *function.landscape.trend);
  std::printf("inputs=%" PRIu64 " reversals=%" PRIu64, found.inputs, found.count);
  if (found.count > 0) {
    std::printf(" after=%a", found.first);
  }
  std::printf("\n");
  return found.count == 0;
}

template <class T>
bool report(const Options& options) {
  const std::string_view target = expsum::active_target();
  bool within_bounds = true;
  for (const Function<T>& function :
       options.function == "all"
           ? catalog<T>(options.variance)
           : std::vector{find_function<T>(options.function, options.variance)}) {
    if (options.order_only && !function.landscape.trend && options.function == "all") {
      continue;
    }
    if (options.list_only) {
      std::puts(function.name.c_str());
      continue;
    }
    std::printf("function=%s type=%s target=%s ", function.name.c_str(), options.type.c_str(),
                target.data());
    if (options.order_only) {
      within_bounds = report_order(find_function<float>(function.name)) && within_bounds;
    } else if (options.hash_only) {
      const Hash hash =
          hash_exhaustive(find_function<float>(function.name, options.variance).array);
      std::printf("hash=%016" PRIx64 "\n", hash.value);
    } else {
      const Worst worst = measure(function, options);
      const double bound = function.bound + (target == "scalar" ? 1 : 0);
      within_bounds = within_bounds && worst.ulps <= bound;
      std::printf("bound=%.1f ulps=%.3f at=%a inputs=%" PRIu64 " hash=%016" PRIx64 "\n", bound,
                  std::ceil(worst.ulps * 1000) / 1000, worst.input, worst.count,
                  worst.results.value);
    }
    std::fflush(stdout);
  }
  return within_bounds;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const Options options = parse(std::span(argv, static_cast<std::size_t>(argc)).subspan(1));
    return (options.type == "float" ? report<float>(options) : report<double>(options)) ? 0 : 1;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "expsum_accuracy: %s\n%s", error.what(), kUsage);
    return 2;
  }
}
