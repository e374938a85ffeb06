// Calls every symbol of the drop-in library as its name says, and compares with the span API.

#include <dlfcn.h>

#include <expsum/functions.hpp>
#include <fstream>
#include <map>
#include <regex>

#include "src/vectors/types.h"
#include "tests/dropin/call.h"
#include "tests/support/cases.h"
#include "tools/accuracy/measure.h"
#include "tools/generated/names.h"

namespace expsum::test {
namespace {

constexpr std::size_t kCount = 128;

void* find_symbol(const std::string& name) {
  static void* const kLibrary = dlopen(EXPSUM_DROPIN_FILE, RTLD_NOW | RTLD_LOCAL);
  return kLibrary != nullptr ? dlsym(kLibrary, name.c_str()) : nullptr;
}

template <class T>
const Case<T>& case_of(const std::string& function) {
  static const std::vector<Case<T>> kCases = cases<T>(kCount);
  return kCases.at(std::ranges::find(kCases, function, &Case<T>::name) - kCases.begin());
}

#ifndef __x86_64__
// On x86, libm_client.c has the compiler make these calls.
template <class T, std::size_t kLanes>
void call_with_addresses(void* symbol, Shape /*shape*/, bool /*linear*/, T* first, T* second) {
  using Vector __attribute__((vector_size(kLanes * sizeof(T)))) = T;
  using Addresses = std::uint64_t __attribute__((vector_size(16)));
  typedef void (*Pointer)(Vector, Addresses, Addresses, Addresses, Addresses) EXPSUM_CONVENTION;
  const auto two = [](T* start) {
    return Addresses{reinterpret_cast<std::uint64_t>(start),
                     reinterpret_cast<std::uint64_t>(start + 1)};
  };
  Vector x;
  std::memcpy(&x, first, sizeof x);
  reinterpret_cast<Pointer>(symbol)(x, two(first), two(kLanes == 2 ? second : first + 2),
                                    two(second), two(second + kLanes - 2));
}
#endif

// Null if this processor has no such register, or the test is elsewhere.
template <class T>
auto caller_for(std::size_t lanes, bool takes_addresses) -> void (*)(void*, Shape, bool, T*, T*) {
  const std::size_t bytes = lanes * sizeof(T);
#ifdef __x86_64__
  if (takes_addresses || (bytes == 32 && !__builtin_cpu_supports("avx")) ||
      (bytes == 64 && !__builtin_cpu_supports("avx512f"))) {
    return nullptr;
  }
  return bytes == 16 ? call<128, T> : bytes == 32 ? call<256, T> : call<512, T>;
#else
  if (takes_addresses) {
    return lanes == 2 ? call_with_addresses<T, 2> : call_with_addresses<T, 16 / sizeof(T)>;
  }
  return bytes == 16 ? call<128, T> : call<64 * sizeof(T) / 4, T>;
#endif
}

template <class T>
void check_on_registers(const std::string& name, const std::string& function, std::size_t lanes) {
  const Case<T>& c = case_of<T>(function);
  void* symbol = find_symbol(name);
  ASSERT_NE(symbol, nullptr) << name;
  if (const auto caller = caller_for<T>(lanes, name.find("vvv_") != std::string::npos)) {
    TwoArrays<T> arrays = c.before;
    const bool linear = name.find("vl") != std::string::npos;
    for (std::size_t i = 0; i < kCount; i += lanes) {
      caller(symbol, c.shape, linear, &arrays.first[i], &arrays.second[i]);
    }
    EXPECT_TRUE(c.matches(arrays)) << name;
  }
}

// A mode comes last, so a call may pass one to a function that has none. `step` is 0 for no
// strides.
template <class T, class Int>
void call_vml(void* symbol, Shape shape, Int n, Int step, T* first, T* second) {
  const auto call = [&](auto... arguments) {
    reinterpret_cast<void (*)(Int, decltype(arguments)..., long long)>(symbol)(n, arguments..., 2);
  };
  T* middle = shape == Shape::kBinary ? second : first;
  T* last = shape == Shape::kBinary ? first : second;
  if (shape == Shape::kUnary) {
    step == 0 ? call(first, first) : call(first, step, first, step);
  } else {
    step == 0 ? call(first, middle, last) : call(first, step, middle, step, last, step);
  }
}

template <class T, class Int>
void check_vml(const std::string& name, const std::string& function, bool strided) {
  const Case<T>& c = case_of<T>(function);
  void* symbol = find_symbol(name);
  ASSERT_NE(symbol, nullptr) << name;
  const auto check = [&] {
    TwoArrays<T> arrays = c.before;
    const auto call = [&](Int n, Int step, std::size_t start) {
      call_vml<T, Int>(symbol, c.shape, n, step, &arrays.first[start], &arrays.second[start]);
    };
    call(-1, strided, 0);
    call_vml<T, Int>(symbol, c.shape, 1, strided, nullptr, nullptr);
    if (strided) {
      call(kCount / 2, 2, 0);
      call(kCount / 2, -2, kCount - 1);
    } else {
      call(kCount, 0, 0);
    }
    EXPECT_TRUE(c.matches(arrays)) << name;
  };
  check();
  in_each_directed_mode(check);
}

template <class T, class Int>
void check_powx(const std::string& name, bool strided) {
  const std::vector<T>& x = case_of<T>("pow").before.first;
  std::vector<T> y(kCount);
  void* symbol = find_symbol(name);
  if (strided) {
    reinterpret_cast<void (*)(Int, const T*, Int, T, T*, Int, long long)>(symbol)(
        kCount, &x.back(), -1, 3, &y.back(), -1, 2);
  } else {
    reinterpret_cast<void (*)(Int, const T*, T, T*, long long)>(symbol)(kCount, x.data(), 3,
                                                                        y.data(), 2);
  }
  EXPECT_TRUE(same_bits(y, results_of([](auto from, auto to) { expsum::pow(from, 3, to); }, x)))
      << name;
}

template <class T>
void check_vml_name(const std::string& name, const std::string& stem, bool strided, bool wide) {
#define EXPSUM_PAIR(function, Name, ...) {#Name, #function},
  static const std::map<std::string, std::string> kFunctions = {EXPSUM_VML_NAMES(EXPSUM_PAIR)
                                                                    EXPSUM_PAIR_NAMES(EXPSUM_PAIR)};
  if (stem == "Powx") {
    (wide ? check_powx<T, long long> : check_powx<T, int>)(name, strided);
  } else {
    (wide ? check_vml<T, long long> : check_vml<T, int>)(name, kFunctions.at(stem), strided);
  }
}

TEST(DropIn, EverySymbolGivesTheBitsOfTheSpanForm) {
#define EXPSUM_ALTERNATIVE(function, ...) "|" #function
  const std::string function =
      "(sincos" EXPSUM_PAIR_NAMES(EXPSUM_ALTERNATIVE) EXPSUM_ARMABI_NAMES(EXPSUM_ALTERNATIVE) ")";
  const std::regex abi("_ZGV.[MN]([0-9]+)[vl48]*_(?:__|Sleef_)?" + function +
                       "d?(f?)1?(?:_finite)?(?:_u[0-9]+)?");
  const std::regex sleef("Sleef_(?:.inz_)?" + function + "([df])([0-9]+)_u.*");
  const std::regex vml("vm?([ds])([A-Za-z0-9]+?)(I?)(_64)?");
  const std::regex second_name("logp1");
  const std::regex by_clients("^_ZGVs|^_ZGVeM[0-9]+vl");  // sve_client.c and masked_client.c
  std::ifstream list(EXPSUM_SYMBOL_LIST);
  int count = 0;
  for (std::string name; list >> name; ++count) {
    std::smatch part;
    const std::string plain = std::regex_replace(name, second_name, "log1p");
    if (std::regex_search(name, by_clients)) {
      EXPECT_NE(find_symbol(name), nullptr) << name;
    } else if (std::regex_match(plain, part, abi)) {
      (part[3] == "f" ? check_on_registers<float>
                      : check_on_registers<double>)(name, part[2], std::stoul(part[1]));
    } else if (std::regex_match(name, part, sleef)) {
      (part[2] == "f" ? check_on_registers<float>
                      : check_on_registers<double>)(name, part[1], std::stoul(part[3]));
    } else {
      ASSERT_TRUE(std::regex_match(name, part, vml)) << name;
      (part[1] == "s" ? check_vml_name<float>
                      : check_vml_name<double>)(name, part[2], part[3] == "I", part[4].matched);
    }
  }
  EXPECT_GT(count, 900);
}

// The contract allows a target without FMA one ULP more. A name with an accuracy in it does not.
// Those of two arguments are held to 1 ULP on every target by several_arrays_test.cpp.
template <class T>
void expect_within_sleefs_figures(const std::map<std::string, double>& figures) {
  for (const auto& f : accuracy::catalog<T>()) {
    if (figures.contains(f.name)) {
      EXPECT_LE(accuracy::worst_sampled(f, f.array, {.samples = 200'000, .seed = 2}).ulps,
                figures.at(f.name))
          << f.name;
    }
  }
}

TEST(DropIn, ThoroughlyEveryTargetMeetsTheFigureInSleefsNames) {
#define EXPSUM_AT_10(name, ...) {#name, 1.0},
#define EXPSUM_AT_15(name, ...) {#name, 1.5},
  const std::map<std::string, double> figures = {EXPSUM_U10_NAMES(EXPSUM_AT_10)
                                                     EXPSUM_U15_NAMES(EXPSUM_AT_15)};
  expect_within_sleefs_figures<double>(figures);
  expect_within_sleefs_figures<float>(figures);
}

}  // namespace
}  // namespace expsum::test
