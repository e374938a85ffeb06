// VML's names are the same whether MKL_INT has 32 bits (LP64) or 64 (ILP64). The drop-in takes the
// whole register or stack slot. Its upper half is part of the number in one case, and undefined in
// the other.
#pragma once

#include <cstdint>
#include <initializer_list>

namespace expsum::dropin {

enum class MklInt { kUnknown, kLp64, kIlp64 };

// Whether both readings of a register give the same number.
inline bool is_unambiguous(std::int64_t word) { return word == static_cast<std::int32_t>(word); }

// Where the elements of an array are, if a call is read as ILP64.
struct Extent {
  const void* first;
  std::int64_t stride;
  std::int64_t element_size;
};

// Which reading a call of `symbol` means. kUnknown comes with a message on stderr.
MklInt mkl_int(const char* symbol, std::int64_t count, std::initializer_list<Extent> arrays);

}  // namespace expsum::dropin
