#include "src/tabulated/tabulation.h"

namespace expsum::detail {
namespace {

// A search costs as much as some twenty plain look-ups. So the cells of an octave are halved until
// at most one in kCellsToACrowd is crowded, or until there are too many for its pieces.
constexpr Key kCellsToACrowd = 256;
constexpr Key kCellsToAPiece = 64;

Key cells_in(const Stretch& octave, int shift) {
  return (octave.outer >> shift) - (octave.inner >> shift) + 1;
}

}  // namespace

Tabulation::Tabulation(TableContents contents, Index index) : contents_(std::move(contents)) {
  starts_.reserve(contents_.pieces.size());
  rows_.reserve(contents_.pieces.size());
  for (const Piece& piece : contents_.pieces) {
    starts_.push_back(piece.start);
    rows_.push_back({piece.terms});
  }
  const Key first = key_of(contents_.lo);
  const Key last = key_of(contents_.hi);
  // If 0 is in the range, both signs have it.
  for (const Stretch side :
       {Stretch{-1, std::max<Key>(-last, 0), -first}, Stretch{1, std::max<Key>(first, 0), last}}) {
    for (Key inner = side.inner; inner <= side.outer; inner = (inner | (kKeysInOctave - 1)) + 1) {
      add_octave({side.sign, inner, std::min(side.outer, inner | (kKeysInOctave - 1))}, index);
    }
  }
  plan_ = {octaves_.get(),
           cells_.data(),
           crowds_.data(),
           starts_.data(),
           rows_.data(),
           first,
           last,
           contents_.at_minus_infinity,
           contents_.at_plus_infinity};
}

std::size_t Tabulation::piece_at(Key key) const {
  return static_cast<std::size_t>(std::upper_bound(starts_.begin(), starts_.end(), key) -
                                  starts_.begin() - 1);
}

Key Tabulation::last_key_of(std::size_t piece) const {
  return piece + 1 < starts_.size() ? starts_[piece + 1] - 1 : plan_.last;
}

int Tabulation::shift_for(const Stretch& octave, Index index) const {
  const std::size_t first = piece_at(octave.start());
  const std::size_t last = piece_at(octave.start() + (octave.outer - octave.inner));
  const auto pieces = static_cast<Key>(last - first + 1);
  const Key most = index == Index::kSmall ? pieces : 4 * kCellsToACrowd + kCellsToAPiece * pieces;
  int shift = kernels::kFractionBits<double>;
  for (; shift > 0 && cells_in(octave, shift - 1) <= most; --shift) {
    Key crowded = 0;
    Key previous = -1;
    for (std::size_t piece = first + 1; piece <= last; ++piece) {
      const Key border = octave.sign < 0 ? 1 - starts_[piece] : starts_[piece];
      if (border % (Key{1} << shift) != 0 && border >> shift != previous) {
        ++crowded;
        previous = border >> shift;
      }
    }
    if (crowded * kCellsToACrowd <= cells_in(octave, shift)) {
      break;
    }
  }
  return shift;
}

void Tabulation::add_octave(const Stretch& octave, Index index) {
  const int shift = shift_for(octave, index);
  const std::uint64_t word =
      static_cast<std::uint64_t>(octave.inner) | static_cast<std::uint64_t>(octave.sign < 0) << 63;
  const auto number = static_cast<std::size_t>(word >> kernels::kFractionBits<double>);
  octaves_->shifts[number] = static_cast<std::uint8_t>(shift);
  octaves_->bases[number] = static_cast<std::uint32_t>(cells_.size() - (word >> shift));
  std::size_t piece = piece_at(octave.sign * octave.inner);
  const auto walk_to = [&](Key size) {
    const Key key = octave.sign * size;
    while (starts_[piece] > key) {
      --piece;
    }
    while (piece + 1 < starts_.size() && starts_[piece + 1] <= key) {
      ++piece;
    }
    return static_cast<std::uint32_t>(piece);
  };
  for (Key inner = octave.inner; inner <= octave.outer;) {
    const Key outer = std::min(octave.outer, inner | ((Key{1} << shift) - 1));
    const std::uint32_t at_inner = walk_to(inner);
    const std::uint32_t at_outer = walk_to(outer);
    if (at_inner == at_outer) {
      cells_.push_back(at_inner * sizeof(PieceRow));
    } else {
      cells_.push_back(static_cast<std::uint32_t>(2 * crowds_.size() + 1));
      const auto [first, last] = std::minmax(at_inner, at_outer);
      crowds_.push_back({first, last - first + 1});
    }
    inner = outer + 1;
  }
}

}  // namespace expsum::detail
