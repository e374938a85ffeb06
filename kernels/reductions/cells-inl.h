// Walks over rows, and adds their terms in an order that depends on the length alone.
//
// Element i of a row goes to partial sum i mod kStrands. Each of those takes four terms at a time,
// added in pairs, and carries its rounding error on (Kahan's method). Then the partial sums are
// halved in number until one is left, again with their errors.
//
// A *cell* is what one register holds: neighbours in one row, or one element each of neighbouring
// rows. Both walks make the same additions, so they give the same bits.

#if defined(EXPSUM_KERNELS_REDUCTIONS_CELLS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_REDUCTIONS_CELLS_INL_H
#undef EXPSUM_KERNELS_REDUCTIONS_CELLS_INL_H
#else
#define EXPSUM_KERNELS_REDUCTIONS_CELLS_INL_H
#endif

#include <algorithm>
#include <cstddef>
#include "../core/extended-inl.h"
#include "../simd/across-inl.h"
#include "../simd/array-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class D>
EXPSUM_INLINE Pack<D, 0> sum_of_four(Pack<D, 0, 1, 2, 3> a) {
  return (register_of(a, 0) + register_of(a, 1)) + (register_of(a, 2) + register_of(a, 3));
}

template <class T>
class Cells {
 public:
  using P = NarrowPack<T>;
  using Four = PackOf<typename P::Tag, 4>;

  static constexpr std::size_t kStrands = 64 / sizeof(T);

  // One contiguous row. What is found for it fills every lane.
  static EXPSUM_INLINE Cells along(std::size_t length) {
    return {length / P::kLanes, length % P::kLanes, P::kLanes, kStrands / P::kLanes, P::kLanes};
  }

  // A row for each lane, whose elements are `stride` apart.
  static EXPSUM_INLINE Cells across(std::size_t length, std::size_t stride) {
    return {length, 0, stride, kStrands, 1};
  }

  // The least and the largest element. With a NaN in a row, they are any of its elements.
  EXPSUM_INLINE Pair<P> extremes(const T* x) const {
    Pair<P> found = {load_up_to<P>(x + last_start(), last_size()), 0};
    found.second = found.first;
    const auto take = [&found](P least, P largest) EXPSUM_LAMBDA {
      found = {min(found.first, least), max(found.second, largest)};
    };
    std::size_t i = 0;
    for (; i + 4 <= whole_; i += 4) {
      const auto at = [&](std::size_t k) EXPSUM_LAMBDA { return P::load(x + (i + k) * stride_); };
      take(min(min(at(0), at(1)), min(at(2), at(3))), max(max(at(0), at(1)), max(at(2), at(3))));
    }
    for (; i < whole_; ++i) {
      take(P::load(x + i * stride_), P::load(x + i * stride_));
    }
    for (std::size_t distance = span_ / 2; distance > 0; distance /= 2) {
      take(partners(found.first, distance), partners(found.second, distance));
    }
    return found;
  }

  // The sum of term(x), which takes a Four. With kStores, y gets the terms. What term makes of the
  // NaNs that pad the last cells is dropped.
  template <bool kStores, class Term>
  EXPSUM_INLINE Extended<P> total(const T* x, T* y, const Term& term) const {
    Partials partials;
    std::size_t i = 0;
    for (; i + 4 * slots_ <= whole_; i += 4 * slots_) {
      for (std::size_t slot = 0; slot < slots_; ++slot) {
        const auto start = [&](std::size_t k) { return (i + slot + k * slots_) * stride_; };
        const Four terms = term(from_registers<Four>(
            [&](std::size_t k) EXPSUM_LAMBDA { return P::load(x + start(k)); }));
        for (std::size_t k = 0; kStores && k < 4; ++k) {
          register_of(terms, k).store(y + start(k));
        }
        partials.add(slot, terms, i == 0);
      }
    }
    if (i < size()) {
      add_last<kStores>(partials, i, x, y, term);
    }
    return folded(partials);
  }

  // Each row's sum of the counts, rounded once.
  EXPSUM_INLINE P count(Bits<Four> counts) const {
    if (HWY_LIKELY(size() * span_ <
                   kExponentUnit<float> / 2)) {  // Then it fits kRounder's last bits.
      Bits<P> all = sum_of_four(counts);
      for (std::size_t distance = span_ / 2; distance > 0; distance /= 2) {
        all = all + partners(all, distance);
      }
      return from_bits(all + bits_of(kRounder<T>)) - kRounder<T>;
    }
    BitsOf<T> parts[Four::kLanes];
    counts.store(parts);
    const auto sum = [&](std::size_t first, std::size_t step) {
      std::int64_t all = 0;
      for (std::size_t k = first; k < Four::kLanes; k += step) {
        all += static_cast<std::make_unsigned_t<BitsOf<T>>>(parts[k]);
      }
      return static_cast<T>(all);
    };
    if (span_ > 1) {
      return sum(0, 1);
    }
    T rows[P::kLanes];
    for (std::size_t lane = 0; lane < P::kLanes; ++lane) {
      rows[lane] = sum(lane, P::kLanes);
    }
    return P::load(rows);
  }

  // y = f(x), a cell at a time.
  template <class F>
  EXPSUM_INLINE void map(const T* x, T* y, const F& f) const {
#pragma GCC unroll 2
    for (std::size_t i = 0; i < whole_; ++i) {
      f(P::load(x + i * stride_)).store(y + i * stride_);
    }
    if (rest_ > 0) {
      store_up_to(f(load_up_to<P>(x + last_start(), rest_)), y + last_start(), rest_);
    }
  }

 private:
  // A slot is a register of partial sums.
  struct Partials {
    T highs[kStrands * P::kLanes];
    T lows[kStrands * P::kLanes];

    EXPSUM_INLINE Extended<P> at(std::size_t slot) const {
      return {P::load(highs + slot * P::kLanes), P::load(lows + slot * P::kLanes)};
    }

    EXPSUM_INLINE void set(std::size_t slot, Extended<P> sum) {
      sum.high.store(highs + slot * P::kLanes);
      sum.low.store(lows + slot * P::kLanes);
    }

    EXPSUM_INLINE void add(std::size_t slot, Four terms, bool is_first) {
      const P sum = sum_of_four(terms);
      set(slot, is_first ? Extended<P>{sum, 0} : ordered_sum(at(slot).high, sum + at(slot).low));
    }
  };

  Cells(std::size_t whole, std::size_t rest, std::size_t stride, std::size_t slots,
        std::size_t span)
      : whole_(whole), rest_(rest), stride_(stride), slots_(slots), span_(span) {}

  [[nodiscard]] std::size_t size() const { return whole_ + (rest_ > 0 ? 1 : 0); }
  [[nodiscard]] std::size_t last_start() const { return (size() - 1) * stride_; }
  [[nodiscard]] std::size_t last_size() const { return rest_ > 0 ? rest_ : P::kLanes; }

  // For the cells from i on, which are too few for each slot to get four.
  template <bool kStores, class Term>
  EXPSUM_INLINE void add_last(Partials& partials, std::size_t i, const T* x, T* y,
                              const Term& term) const {
    const std::size_t left = size() - i;
    const std::size_t whole = whole_ - i;
    const auto present = first_lanes<P>(rest_);
    const P padded = rest_ == 0
                         ? quiet_nan<P>()
                         : select(present, load_up_to<P>(x + last_start(), rest_), quiet_nan<P>());
    T terms[4 * kStrands * P::kLanes];
    std::size_t first = 0;
    do {
      term(from_registers<Four>([&](std::size_t k) EXPSUM_LAMBDA {
        const std::size_t cell = first + k;
        return cell < whole    ? P::load(x + (i + cell) * stride_)
               : cell == whole ? padded
                               : quiet_nan<P>();
      })).store(terms + first * P::kLanes);
      first += 4;
    } while (first < left);
    const auto at = [&](std::size_t cell)
                        EXPSUM_LAMBDA { return P::load(terms + cell * P::kLanes); };
    for (std::size_t cell = 0; kStores && cell < whole; ++cell) {
      at(cell).store(y + (i + cell) * stride_);
    }
    if (rest_ > 0) {
      if constexpr (kStores) {
        store_up_to(at(whole), y + last_start(), rest_);
      }
      only_if(present, at(whole)).store(terms + whole * P::kLanes);
    }
    for (std::size_t slot = 0; slot < (i == 0 ? std::min(slots_, left) : slots_); ++slot) {
      partials.add(slot, from_registers<Four>([&](std::size_t k) EXPSUM_LAMBDA {
                     return slot + k * slots_ < left ? at(slot + k * slots_) : P(0);
                   }),
                   i == 0);
    }
  }

  static EXPSUM_INLINE Extended<P> joined(Extended<P> a, Extended<P> b) {
    const auto [high, low] = exact_sum(a.high, b.high);
    return {high, low + (a.low + b.low)};
  }

  // A slot without terms would add an exact zero, and is left out.
  EXPSUM_INLINE Extended<P> folded(Partials& partials) const {
    std::size_t used = std::min(slots_, size());
    for (std::size_t half = slots_ / 2; half > 0; half /= 2) {
      for (; used > half; --used) {
        partials.set(used - 1 - half, joined(partials.at(used - 1 - half), partials.at(used - 1)));
      }
    }
    Extended<P> sum = partials.at(0);
    for (std::size_t distance = span_ / 2; distance > 0; distance /= 2) {
      sum = joined(sum, {partners(sum.high, distance), partners(sum.low, distance)});
    }
    return sum;
  }

  std::size_t whole_;   // Full cells.
  std::size_t rest_;    // Elements after them.
  std::size_t stride_;  // From one cell to the next.
  std::size_t slots_;
  std::size_t span_;  // The lanes that a row takes.
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
