// Runs functions on NEON for bench/report/neon.py, which counts what qemu executes between two
// marks.
//
// Each line of the input is a type, a function and its ranges, as `expsum_accuracy --ranges` has
// them. For each, it runs expsum and then SLEEF's AdvSIMD function, if there is one.

#include <dlfcn.h>

#include <expsum/all.hpp>
#include <iostream>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "tools/generated/names.h"
#include "tools/registers/register_loop.h"

extern "C" [[gnu::noinline]] void expsum_mark() { asm volatile("" : : : "memory"); }

namespace {

constexpr std::size_t kLength = 256;

void between_marks(const std::string& label, const auto& call) {
  call();  // The first call chooses the target, and binds symbols.
  std::cout << label << ' ' << kLength << '\n';
  expsum_mark();
  call();
  expsum_mark();
}

template <class T>
void run(const std::string& type, const std::string& name, std::istream& ranges) {
  std::mt19937 random(1);
  std::vector<T> inputs;
  for (T lower = 0, upper = 0; ranges >> lower >> upper;) {
    for (std::size_t i = 0; i < kLength; ++i) {
      inputs.push_back(std::uniform_real_distribution<T>(lower, upper)(random));
    }
  }
  std::vector<T> results(kLength);
  const std::span<const T> x = inputs;
  const std::span<T> y = results;
  const std::string label = type + ' ' + name;

#define EXPSUM_RUN(f, Kernel, letters, take)                                       \
  if (name == #f) {                                                                \
    between_marks(label + " expsum",                                               \
                  [&] { expsum::f(take(x.first(kLength), x.last(kLength)), y); }); \
  }
  EXPSUM_LOOP_NAMES(EXPSUM_RUN)

  static void* const kSleef = dlopen("libsleef.so.3", RTLD_NOW);
  for (const char* accuracy : {"_u10", "_u15", "_u05"}) {
    const std::string symbol =
        "Sleef_" + name + (sizeof(T) == 8 ? "d2" : "f4") + accuracy + "advsimd";
    if (void* address = dlsym(kSleef, symbol.c_str())) {
      between_marks(label + " sleef", [&] { expsum::tools::register_loop<128>(address, x, y); });
    }
  }
}

}  // namespace

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream words(line);
    std::string type;
    std::string name;
    words >> type >> name;
    (type == "double" ? run<double> : run<float>)(type, name, words);
  }
}
