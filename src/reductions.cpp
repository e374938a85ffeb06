// The functions of <expsum/reductions.hpp>: check, then call the chosen target.

#include "src/targets/reductions.h"

#include <expsum/reductions.hpp>
#include <limits>

#include "src/checks.h"

namespace expsum::detail::arrays {
namespace {

template <class T>
T reduced(const Dispatched<Reduction<T>>& f, std::span<const T> x) {
  T result = -std::numeric_limits<T>::infinity();
  if (!x.empty()) {
    f.array(x.data(), &result, kernels::RowShape{1, x.size(), 1});
  }
  return result;
}

template <class T>
void map(std::string_view name, const Dispatched<Reduction<T>>& f, std::span<const T> x,
         std::span<T> y) {
  check_arrays({name}, x, y);
  if (!x.empty()) {
    f.array(x.data(), y.data(), kernels::RowShape{1, x.size(), 1});
  }
}

}  // namespace

double logsumexp(std::span<const double> x) { return reduced(for_double::logsumexp, x); }
float logsumexp(std::span<const float> x) { return reduced(for_float::logsumexp, x); }

void softmax(std::span<const double> x, std::span<double> y) {
  map("softmax", for_double::softmax, x, y);
}

void softmax(std::span<const float> x, std::span<float> y) {
  map("softmax", for_float::softmax, x, y);
}

void log_softmax(std::span<const double> x, std::span<double> y) {
  map("log_softmax", for_double::log_softmax, x, y);
}

void log_softmax(std::span<const float> x, std::span<float> y) {
  map("log_softmax", for_float::log_softmax, x, y);
}

}  // namespace expsum::detail::arrays
