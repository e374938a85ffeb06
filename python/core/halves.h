// NumPy's float16, and the bfloat16 of the package ml_dtypes.
#pragma once

#include "python/core/binding.h"

namespace expsum::python {

// Null until expsum.half has found it. It is never released.
inline PyArray_Descr* bfloat16_type = nullptr;

inline bool is_bfloat16(int type_number) {
  return bfloat16_type != nullptr && type_number == bfloat16_type->type_num;
}

}  // namespace expsum::python
