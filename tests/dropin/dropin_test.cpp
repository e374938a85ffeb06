// Calls every symbol of the drop-in library as its name says, and compares with the span API.

#include <dlfcn.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <regex>

#include "src/dropin/registers.h"
#include "tests/support/checks.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

void* find_symbol(const std::string& name) {
  static void* const kLibrary = dlopen(EXPSUM_DROPIN_FILE, RTLD_NOW | RTLD_LOCAL);
  return kLibrary != nullptr ? dlsym(kLibrary, name.c_str()) : nullptr;
}

#define EXPSUM_DEFINE_CALLER(bits, CALL)                                          \
  template <class T>                                                              \
  CALL void call##bits(void* symbol, std::span<T> values) {                       \
    using Vector __attribute__((vector_size((bits) / 8))) = T;                    \
    typedef Vector (*Pointer)(Vector) EXPSUM_CONVENTION;                          \
    for (std::size_t i = 0; i < values.size(); i += sizeof(Vector) / sizeof(T)) { \
      Vector v;                                                                   \
      std::memcpy(&v, &values[i], sizeof v);                                      \
      v = reinterpret_cast<Pointer>(symbol)(v);                                   \
      std::memcpy(&values[i], &v, sizeof v);                                      \
    }                                                                             \
  }
EXPSUM_DEFINE_CALLER(128, )
#ifdef __x86_64__
EXPSUM_DEFINE_CALLER(256, EXPSUM_CALL_256)
EXPSUM_DEFINE_CALLER(512, EXPSUM_CALL_512)
#else
EXPSUM_DEFINE_CALLER(64, )
#endif

// Returns false if this processor has no such register.
template <class T>
bool call_on_registers(void* symbol, std::size_t lanes, std::span<T> values) {
  using Caller = void (*)(void*, std::span<T>);
  std::map<std::size_t, Caller> callers = {{16, call128<T>}};
#ifdef __x86_64__
  callers[32] = __builtin_cpu_supports("avx") ? call256<T> : nullptr;
  callers[64] = __builtin_cpu_supports("avx512f") ? call512<T> : nullptr;
#else
  callers[8] = call64<T>;
#endif
  const Caller caller = callers.at(lanes * sizeof(T));
  if (caller != nullptr) {
    caller(symbol, values);
  }
  return caller != nullptr;
}

// lanes is 0 for VML's array calls.
template <class T>
void check_symbol(const std::string& name, const std::string& function, std::size_t lanes) {
  static const auto kFunctions = accuracy::catalog<T>();
  const auto& f = *std::ranges::find(kFunctions, function, &accuracy::Function<T>::name);
  accuracy::Random random(1);
  std::vector<T> x = accuracy::uniform_inputs<T>(f.landscape.typical, 256, random);
  const std::vector<T> specials = accuracy::special_inputs<T>();
  std::copy(specials.begin(), specials.end(), x.begin() + 100);

  void* symbol = find_symbol(name);
  ASSERT_NE(symbol, nullptr) << name;
  std::vector<T> y = x;
  if (lanes == 0 && name.ends_with("_64")) {
    reinterpret_cast<void (*)(long long, const T*, T*)>(symbol)(256, x.data(), y.data());
  } else if (lanes == 0) {
    in_each_directed_mode([&] {
      std::vector<T> directed(x.size());
      reinterpret_cast<void (*)(int, const T*, T*)>(symbol)(256, x.data(), directed.data());
      EXPECT_TRUE(same_bits(directed, results_of(f.array, x))) << name;
    });
    const auto call = reinterpret_cast<void (*)(int, const T*, T*)>(symbol);
    call(256, y.data(), y.data());
    call(-1, x.data(), y.data());
    call(1, nullptr, y.data());
  } else if (!call_on_registers<T>(symbol, lanes, y)) {
    return;
  }
  EXPECT_TRUE(same_bits(y, results_of(f.array, x))) << name;
}

TEST(DropIn, EverySymbolGivesTheBitsOfTheSpanForm) {
  const std::map<std::string, std::string> from_vml = {
      {"Erf", "erf"},       {"Erfc", "erfc"},       {"Exp", "exp"},
      {"Ln", "log"},        {"Erfcx", "erfcx"},     {"CdfNorm", "normal_cdf"},
      {"ErfInv", "erfinv"}, {"ErfcInv", "erfcinv"}, {"CdfNormInv", "normal_quantile"}};
  const std::regex abi("_ZGV.N([0-9]+)v_(erf|erfc|exp|log)(f?)");
  const std::regex sleef("Sleef_(?:.inz_)?(erf|erfc|exp|log)([df])([0-9]+)_u.*");
  const std::regex vml("v([ds])([A-Za-z]+)(?:_64)?");
  std::ifstream list(EXPSUM_SYMBOL_LIST);
  int count = 0;
  for (std::string name; list >> name; ++count) {
    const auto check = [&](bool is_float, const std::string& function, std::size_t lanes) {
      (is_float ? check_symbol<float> : check_symbol<double>)(name, function, lanes);
    };
    std::smatch part;
    if (std::regex_match(name, part, abi)) {
      check(part[3] == "f", part[2], std::stoul(part[1]));
    } else if (std::regex_match(name, part, sleef)) {
      check(part[2] == "f", part[1], std::stoul(part[3]));
    } else {
      ASSERT_TRUE(std::regex_match(name, part, vml)) << name;
      check(part[1] == "s", from_vml.at(part[2]), 0);
    }
  }
  EXPECT_GT(count, 80);
}

// The contract allows a target without FMA one ULP more. A name with an accuracy in it does not.
template <class T>
void expect_within_sleefs_figure(const char* name, double figure) {
  const auto f = accuracy::find_function<T>(name);
  EXPECT_LE(accuracy::worst_sampled(f, f.array, {.samples = 200'000, .seed = 2}).ulps, figure)
      << name;
}

TEST(DropIn, ThoroughlyEveryTargetMeetsTheFigureInSleefsNames) {
#define EXPSUM_CHECK(name, Kernel, suffix)                                 \
  expect_within_sleefs_figure<double>(#name, std::stod(&#suffix[1]) / 10); \
  expect_within_sleefs_figure<float>(#name, std::stod(&#suffix[1]) / 10);
  EXPSUM_DROPIN_LIST(EXPSUM_CHECK)
}

}  // namespace
}  // namespace expsum::test
