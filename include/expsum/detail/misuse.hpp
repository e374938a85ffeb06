// For the deleted overloads that answer a wrong call with a short error.
//
// The compiler prints the result type of such an overload, so its name says what is wrong. The one
// that takes `...` loses to every function that accepts the call, a program's own too.
#pragma once

#include <expsum/detail/standard.hpp>
#include <type_traits>

namespace expsum::detail {

struct arrays_must_be_contiguous_and_all_double_or_all_float_and_the_output_not_const {};
struct arrays_must_be_contiguous_and_float_and_the_output_not_const {};
struct arrays_must_be_contiguous_and_double_and_the_output_not_const {};
struct a_tolerance_is_no_variance_or_width {};

// A Tolerance converts to double for the sake of GaussOptions, and must not pass for another one.
template <class T>
inline constexpr bool kIsTolerance = false;

template <class... T>
concept AnyIsTolerance = (kIsTolerance<std::remove_cvref_t<T>> || ...);

}  // namespace expsum::detail
