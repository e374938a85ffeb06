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
    "  --ranges        name them, with the ends of the ranges that the benchmarks draw from\n"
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
  bool lists_ranges = false;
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
#ifdef _WIN32
  _putenv_s("EXPSUM_TARGET", name.c_str());
#else
  setenv("EXPSUM_TARGET", name.c_str(), 1);  // NOLINT(concurrency-mt-unsafe)
#endif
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
    } else if (option == "--list" || option == "--ranges") {
      options.list_only = true;
      options.lists_ranges = option == "--ranges";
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

// On the scalar target, a stand-in if the processor can run it. The library checks each of its
// calls at one element.
ArrayCall<float> fastest_call(const Function<float>& function) {
#ifdef EXPSUM_WITH_UNFUSED
  const FloatKernel kernel = unfused(function.name);
  if (kernel != nullptr && expsum::active_target() == "scalar" &&
      expsum::supported_targets().size() > 1) {
    return [=](std::span<const float> x, std::span<float> y) {
      kernel(x.data(), y.data(), x.size());
      if (!x.empty() && std::bit_cast<std::int32_t>(y.front()) !=
                            std::bit_cast<std::int32_t>(function.value(x.front()))) {
        throw std::logic_error("the stand-in for the scalar target gives other bits");
      }
    };
  }
#endif
  return function.array;
}

bool report_order(const Function<float>& function) {
  const Reversals found = find_reversals(fastest_call(function), *function.landscape.trend);
  std::printf("inputs=%" PRIu64 " reversals=%" PRIu64, found.inputs, found.count);
  if (found.count > 0) {
    std::printf(" after=%a", found.first);
  }
  std::printf("\n");
  return found.count == 0;
}

// A target without FMA may add 1 ULP, which is about `epsilon` of the result.
bool report_worst(const Worst& worst, Bound bound, double epsilon = 0) {
  const double allowance = expsum::active_target() == "scalar" ? 1 : 0;
  if (bound.unit == Unit::kUlp) {
    bound.limit += allowance;
    std::printf("bound=%.1f ulps=%.3f", bound.limit, std::ceil(worst.ulps * 1000) / 1000);
  } else {
    bound.limit += allowance * epsilon;
    std::printf("bound=%.2g relative=%.2g", bound.limit, worst.ulps);
  }
  std::printf(" at=%a", worst.input);
  for (std::size_t k = 1; k < worst.point.size(); ++k) {
    std::printf(",%a", worst.point[k]);
  }
  std::printf(" inputs=%" PRIu64 " hash=%016" PRIx64 "\n", worst.count, worst.results.value);
  return worst.ulps <= bound.limit;
}

template <class T>
bool report_on(const Function<T>& function, const Options& options) {
  if constexpr (std::is_same_v<T, float>) {
    if (options.order_only) {
      return report_order(function);
    }
    if (options.hash_only) {
      std::printf("hash=%016" PRIx64 "\n", hash_exhaustive(function.array).value);
      return true;
    }
    if (options.exhaustive) {
      return report_worst(worst_exhaustive(function, fastest_call(function), options.search.range),
                          {function.bound, Unit::kUlp});
    }
  }
  return report_worst(worst_sampled(function, function.array, options.search),
                      {function.bound, Unit::kUlp});
}

template <class T>
bool report_on(const FunctionOfSeveral<T>& function, const Options& options) {
  return report_worst(worst_sampled(function, function.on_points, options.search), function.bound,
                      std::numeric_limits<T>::epsilon());
}

template <class T>
std::vector<Range> typical_ranges(const Function<T>& function) {
  return {function.landscape.typical};
}

template <class T>
std::vector<Range> typical_ranges(const FunctionOfSeveral<T>& function) {
  return function.space.typical;
}

void list(const std::string& name, const std::vector<Range>& ranges) {
  std::printf("%s", name.c_str());
  for (const Range& range : ranges) {
    std::printf(" %g %g", range.lower, range.upper);
  }
  std::printf("\n");
}

template <class T>
bool report(const Options& options) {
  const bool all = options.function == "all";
  bool found = false;
  bool passed = true;
  const auto visit = [&](const auto& function, bool takes_the_options) {
    if (function.name == options.function && !takes_the_options) {
      throw std::invalid_argument("these options do not apply to " + function.name);
    }
    if (takes_the_options && (all || function.name == options.function)) {
      found = true;
      if (options.list_only) {
        return list(function.name,
                    options.lists_ranges ? typical_ranges(function) : std::vector<Range>{});
      }
      std::printf("function=%s type=%s target=%s ", function.name.c_str(), options.type.c_str(),
                  expsum::active_target().data());
      passed = report_on(function, options) && passed;
      std::fflush(stdout);
    }
  };
  for (const Function<T>& function : catalog<T>(options.variance)) {
    visit(function, !options.order_only || function.landscape.trend);
  }
  for (const FunctionOfSeveral<T>& function : catalog_of_several<T>()) {
    visit(function, !options.exhaustive && !options.search.range && (function.exact || !all));
  }
  if (!found) {
    throw std::invalid_argument("no function with one result is named " + options.function +
                                "; see `all double --list`");
  }
  return passed;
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
