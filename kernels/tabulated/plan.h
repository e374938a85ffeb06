// What the kernel reads of a user's table. src/tabulated/ makes it.
//
// The range is cut into *pieces*, each with a polynomial. An index finds the piece of x in two
// steps: the sign and exponent of x name an octave, and its next bits a *cell* of that octave. A
// cell in which several pieces meet is *crowded*, and is searched. The index has no effect on bits.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../simd/format.h"

namespace expsum::kernels {

// The place of a double among all doubles. Both zeros have the key 0.
using Key = std::int64_t;

constexpr Key key_of_bits(std::int64_t word) {
  return word < 0 ? -(word & kMagnitudeMask<double>) : word;
}

// The coefficients of a polynomial in t, lowest degree first, where t is the fraction of |x| scale.
// The scale is 0 or a power of two, and its exponent takes the last bits of the last coefficient.
struct alignas(64) PieceRow {
  static constexpr std::size_t kTerms = 8;
  static constexpr std::int64_t kScaleBits = 0xFFF;

  std::array<double, kTerms> terms;
};

struct TablePlan {
  // By the sign and exponent of x. Its cell is (its bits >> shift) + base, modulo 2^32.
  struct Octaves {
    std::array<std::uint8_t, 1 << 12> shifts;
    std::array<std::uint32_t, 1 << 12> bases;
  };
  // The pieces that meet in a cell.
  struct Crowd {
    std::uint32_t first;
    std::uint32_t count;
  };

  const Octaves* octaves;
  // The offset of a row in bytes, or for a crowded cell 1 + twice the number of its crowd.
  const std::uint32_t* cells;
  const Crowd* crowds;
  const Key* starts;
  const PieceRow* rows;
  Key first;  // The least and the greatest finite x.
  Key last;
  double at_minus_infinity;
  double at_plus_infinity;

  // Both are for the bits of an x from `first` to `last`.
  [[nodiscard, gnu::always_inline]] std::uint32_t cell_of(std::int64_t word) const {
    const auto all = static_cast<std::uint64_t>(word);
    const auto octave = static_cast<std::size_t>(all >> kFractionBits<double>);
    return cells[static_cast<std::uint32_t>(all >> octaves->shifts[octave]) +
                 octaves->bases[octave]];
  }

  [[nodiscard, gnu::always_inline]] std::uint32_t offset_of(std::int64_t word) const {
    const std::uint32_t cell = cell_of(word);
    if (cell % 2 == 0) [[likely]] {
      return cell;
    }
    const Key key = key_of_bits(word);
    auto [piece, count] = crowds[cell / 2];
    for (; count > 1; count -= count / 2) {
      piece += starts[piece + count / 2] <= key ? count / 2 : 0;
    }
    return piece * sizeof(PieceRow);
  }
};

}  // namespace expsum::kernels
