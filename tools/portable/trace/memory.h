// Stands in for the parts of the kernels that go through memory, and keeps their own files out.
#pragma once

#include <set>
#include <span>

#include "kernels/simd/input-inl.h"

#define EXPSUM_KERNELS_CORE_IN_DOUBLE_INL_H
#define EXPSUM_KERNELS_SIMD_PERMUTE_INL_H
#define EXPSUM_KERNELS_SIMD_ROWS_INL_H

namespace expsum::kernels::traced {

template <class T>
using Traced = PackOf<hn::Tag<T>, 1>;

// The entry `place` of a table. Its first use prints "table ADDRESS BITS...".
template <class P>
P entry_of(std::span<const Lane<P>> table, Bits<P> place) {
  static std::set<const void*> printed;
  if (printed.insert(table.data()).second) {
    std::cout << "table " << table.data();
    for (const Lane<P> entry : table) {
      std::cout << ' ' << static_cast<std::make_unsigned_t<BitsOf<Lane<P>>>>(bits_of(entry));
    }
    std::cout << '\n';
  }
  return hn::record<Lane<P>>("load", place.reg[0].raw, table.data());
}

template <class P, std::size_t kColumns>
class RowsInMemory {
  using T = Lane<P>;

 public:
  template <std::size_t kRows>
  RowsInMemory(const T (&table)[kRows][kColumns], Bits<P> index, std::size_t first = 0)
      : RowsInMemory(std::span(table[first], (kRows - first) * kColumns), index) {}

  // Only so many bits of the index count as number a row.
  RowsInMemory(std::span<const T> table, Bits<P> index)
      : table_(table),
        start_(shift_left<std::countr_zero(kColumns)>(index) &
               static_cast<BitsOf<T>>(std::bit_ceil(table.size()) - 1)) {}

  template <std::size_t kColumn>
  [[nodiscard]] P column() const {
    return entry_of<P>(table_, start_ + kColumn);
  }

 private:
  std::span<const T> table_;
  Bits<P> start_;
};

template <class D, std::size_t kRows>
inline constexpr bool kPermutes = false;

enum class Loads { kAny, kShared };

template <class P, const auto& kTable, Loads = Loads::kAny>
struct SmallRows {
  Bits<P> index;

  template <std::size_t kColumn>
  [[nodiscard]] P column() const {
    constexpr BitsOf<Lane<P>> kRows = std::size(kTable);
    constexpr BitsOf<Lane<P>> kColumns = std::size(kTable[0]);
    const Bits<P> start = hn::Mul((index & (kRows - 1)).reg[0], Bits<P>(kColumns).reg[0]);
    return entry_of<P>(std::span(kTable[0], kRows * kColumns), start + kColumn);
  }
};

template <class Kernel, class P, class M>
P redone_in_double(P y, P x, M chosen) {
  const Traced<double> wide = hn::ConvertTo(hn::Tag<double>(), x.reg[0]);
  return select(chosen, P(hn::ConvertTo(hn::Tag<float>(), evaluate_any(Kernel{}, wide).reg[0])), y);
}

}  // namespace expsum::kernels::traced
