// Stops an older C++ at once. #error would let the compiler go on, and bury the cause.
#pragma once

#if __cplusplus <= 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG > 201703L)
#include "expsum needs C++20 (-std=c++20). From older C++, use its C header, expsum/expsum.h"
#endif
