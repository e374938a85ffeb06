#include "tools/rounding/catalog.h"

#include <expsum/expsum.h>

#include <expsum/cr.hpp>
#include <expsum/runtime.hpp>
#include <stdexcept>

#include "kernels/rounded/midpoints.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"
#include "tools/generated/hard_inputs.h"
#include "tools/generated/names.h"
#include "tools/rounding/estimates.h"

namespace expsum::accuracy {
namespace {

struct Calls {
  void (*array)(std::span<const float>, std::span<float>);
  void (*in_place)(std::span<float>);
  float (*value)(float);
  int (*c_array)(const float*, float*, std::size_t);
  int (*c_strided)(const float*, std::ptrdiff_t, float*, std::ptrdiff_t, std::size_t);
};

Function<float> with_calls(std::string_view name, const Calls& calls) {
  Function<float> f = find_function<float>(name);
  f.array = calls.array;
  f.in_place = calls.in_place;
  f.value = calls.value;
  f.c_array = calls.c_array;
  f.c_strided = calls.c_strided;
  return f;
}

}  // namespace

std::vector<RoundedFunction> rounded_catalog() {
  const bool fuses = active_target() != "scalar";
  namespace hard = kernels::hard;
#define EXPSUM_ROUNDED(name, Hard, ...)                                                          \
  {with_calls(#name,                                                                             \
              {cr::name, cr::name, cr::name, expsum_cr_##name##f, expsum_cr_##name##f_strided}), \
   hard::Hard::kInputs, fuses ? hard::Hard::kSearchedWithFma : hard::Hard::kSearchedWithoutFma},
  return {EXPSUM_ROUNDED_NAMES(EXPSUM_ROUNDED)};
}

RoundedFunction find_rounded(std::string_view name) {
  const std::string known = find_function<float>(name).name;  // It names them all if it throws.
  for (const RoundedFunction& each : rounded_catalog()) {
    if (each.function.name == known) {
      return each;
    }
  }
  throw std::invalid_argument(known + " has no correctly rounded form");
}

std::uint64_t fingerprint(std::string_view name) {
  // Floats of every size, and as many from the typical range, made without the C library.
  const Function<double> in_double = find_function<double>(name);
  const Range typical = find_function<float>(name).landscape.typical;
  Random random(1);
  std::vector<double> x;
  while (x.size() < 16'384) {
    const auto any = std::bit_cast<float>(static_cast<std::uint32_t>(random.bits()));
    x.push_back(std::isnan(any) ? 0 : any);
    x.push_back(static_cast<float>(random.uniform(typical)));
  }
  std::vector<double> y(x.size());
  in_double.array(x, y);
  Hash hash;
  hash.add(y);
  hash.add(estimates(name, x));
  hash.add(std::vector<double>{kernels::kDoubt});
  return hash.value;
}

}  // namespace expsum::accuracy
