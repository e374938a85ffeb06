// VML's names are the same whether MKL_INT has 32 bits (LP64) or 64 (ILP64). The drop-in takes the
// whole register. Its upper half is part of the number in one case, and undefined in the other.
#pragma once

#include <cstddef>
#include <cstdint>

namespace expsum::dropin {

enum class MklInt { kUnknown, kLp64, kIlp64 };

// Whether both readings of a register give the same number.
inline bool is_unambiguous(std::int64_t word) { return word == static_cast<std::int32_t>(word); }

// Which reading a call of `symbol` means. Read as ILP64, it would write `count` elements, `step`
// bytes apart, from `output` on. kUnknown comes with a message on stderr.
MklInt mkl_int(const char* symbol, const void* output, std::int64_t count, std::int64_t step);

}  // namespace expsum::dropin
