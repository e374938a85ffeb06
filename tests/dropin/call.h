// Calls a symbol of the drop-in library on one register.
#pragma once

#include "tests/support/shape.h"

namespace expsum::test {

// `linear` is for the sincos that takes two pointers.
template <int kBits, class T>
void call(void* symbol, Shape shape, bool linear, T* first, T* second);

}  // namespace expsum::test
