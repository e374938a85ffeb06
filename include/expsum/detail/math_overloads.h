// The part of <expsum/math.h> for C++: it includes <cmath> so that the overloads for float and for
// integers call expsum too.
#pragma once
#pragma GCC system_header

extern "C++" {

// Where std::exp(float) is not inlined, the linker keeps one copy for the whole program. Under
// another symbol, ours stays apart from that of the files which keep libm.
#if __has_include(<bits/c++config.h>) && !defined(_GLIBCXX_CMATH)
#include <cstddef>
#ifdef __GLIBCXX__
namespace std {
_GLIBCXX_BEGIN_NAMESPACE_VERSION
#include <expsum/detail/math_renames.h>
_GLIBCXX_END_NAMESPACE_VERSION
}  // namespace std
#endif
#endif

// <cmath> calls built-in functions. Clang's go to libm whatever is declared, and GCC's cosf must be
// hidden as <expsum/math.h> explains.
// clang-format off
#if defined(EXPSUM_BUILTINS_ARE_OURS)
#include <cmath>
#elif defined(__clang__) && __has_include(<__config>)  // libc++, for which they stay ours.
#include <expsum/detail/math_builtins.h>
#include <cmath>
#elif defined(__clang__)
#include <expsum/detail/math_builtins.h>
#include <cmath>
#include <expsum/detail/math_builtins.h>
#else
#define __builtin_cosf(x) (__builtin_constant_p(x) ? __builtin_cosf(x) : expsum_math_cosf(x))
#include <cmath>
#undef __builtin_cosf
#endif
// clang-format on

}  // extern "C++"
