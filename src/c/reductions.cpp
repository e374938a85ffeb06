// The reductions of <expsum/expsum.h>.

#include <expsum/reductions.hpp>

#include "src/c/status.h"

namespace expsum::detail {
namespace {

template <class T>
int c_logsumexp(const T* x, T* result, std::size_t n) noexcept {
  return status_of([&] {
    check_length<T>("logsumexp", "n", n);
    T& sum = not_null("logsumexp", "result", result);
    sum = arrays::logsumexp(std::span(n > 0 ? &not_null("logsumexp", "x", x) : x, n));
  });
}

template <class T>
int c_map(std::string_view name, void (*f)(std::span<const T>, std::span<T>), const T* x, T* y,
          std::size_t n) noexcept {
  return status_of([&] {
    if (n > 0) {
      check_c_arrays({name}, strided(x), strided(y), n);
      f({x, n}, {y, n});
    }
  });
}

}  // namespace
}  // namespace expsum::detail

int expsum_logsumexp(const double* x, double* result, size_t n) {
  return expsum::detail::c_logsumexp(x, result, n);
}

int expsum_logsumexpf(const float* x, float* result, size_t n) {
  return expsum::detail::c_logsumexp(x, result, n);
}

int expsum_softmax(const double* x, double* y, size_t n) {
  return expsum::detail::c_map<double>("softmax", expsum::detail::arrays::softmax, x, y, n);
}

int expsum_softmaxf(const float* x, float* y, size_t n) {
  return expsum::detail::c_map<float>("softmax", expsum::detail::arrays::softmax, x, y, n);
}

int expsum_log_softmax(const double* x, double* y, size_t n) {
  return expsum::detail::c_map<double>("log_softmax", expsum::detail::arrays::log_softmax, x, y, n);
}

int expsum_log_softmaxf(const float* x, float* y, size_t n) {
  return expsum::detail::c_map<float>("log_softmax", expsum::detail::arrays::log_softmax, x, y, n);
}
