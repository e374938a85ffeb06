// Functions of a whole array of double or float, which is any contiguous container.
//
// They allocate nothing, and their error does not grow with the length. The bits depend on neither
// the alignment nor the target, if that has FMA. A NaN anywhere makes every result a NaN. The
// floating-point flags are unspecified. docs/statistics.md has the bounds.
//
// y may be exactly x. If they differ in length or overlap otherwise, a call throws
// std::invalid_argument before it writes anything.
#pragma once

#include <expsum/detail/export.h>

#include <expsum/detail/misuse.hpp>
#include <expsum/detail/span.hpp>
#include <span>

namespace expsum {

namespace detail::arrays {
EXPSUM_EXPORT double logsumexp(std::span<const double> x);
EXPSUM_EXPORT float logsumexp(std::span<const float> x);
EXPSUM_EXPORT void softmax(std::span<const double> x, std::span<double> y);
EXPSUM_EXPORT void softmax(std::span<const float> x, std::span<float> y);
EXPSUM_EXPORT void log_softmax(std::span<const double> x, std::span<double> y);
EXPSUM_EXPORT void log_softmax(std::span<const float> x, std::span<float> y);
}  // namespace detail::arrays

// As templates that take a conversion, these lose to a program's own functions of the same name.

/// log(the sum of exp(x[i])), which is -inf for an empty array.
template <class = void>
[[nodiscard]] double logsumexp(detail::Span<const double> x) {
  return detail::arrays::logsumexp(*x);
}
template <class = void>
[[nodiscard]] float logsumexp(detail::Span<const float> x) {
  return detail::arrays::logsumexp(*x);
}

/// y[i] = exp(x[i]) / the sum of exp(x[j]), or the same in place.
template <class = void>
void softmax(detail::Span<const double> x, detail::Span<double> y) {
  detail::arrays::softmax(*x, *y);
}
template <class = void>
void softmax(detail::Span<double> values) {
  detail::arrays::softmax(*values, *values);
}
template <class = void>
void softmax(detail::Span<const float> x, detail::Span<float> y) {
  detail::arrays::softmax(*x, *y);
}
template <class = void>
void softmax(detail::Span<float> values) {
  detail::arrays::softmax(*values, *values);
}

/// y[i] = x[i] - logsumexp(x), without its cancellation, or the same in place.
template <class = void>
void log_softmax(detail::Span<const double> x, detail::Span<double> y) {
  detail::arrays::log_softmax(*x, *y);
}
template <class = void>
void log_softmax(detail::Span<double> values) {
  detail::arrays::log_softmax(*values, *values);
}
template <class = void>
void log_softmax(detail::Span<const float> x, detail::Span<float> y) {
  detail::arrays::log_softmax(*x, *y);
}
template <class = void>
void log_softmax(detail::Span<float> values) {
  detail::arrays::log_softmax(*values, *values);
}

template <class = void>
detail::arrays_must_be_contiguous_and_all_double_or_all_float_and_the_output_not_const logsumexp(
    ...) = delete;
template <class = void>
detail::arrays_must_be_contiguous_and_all_double_or_all_float_and_the_output_not_const softmax(
    ...) = delete;
template <class = void>
detail::arrays_must_be_contiguous_and_all_double_or_all_float_and_the_output_not_const log_softmax(
    ...) = delete;

}  // namespace expsum
