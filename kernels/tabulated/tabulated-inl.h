// A user's table: find the piece of x, load its row, and evaluate. plan.h has the layout.
//
// The variable t is exact, since a piece lies between two multiples of a power of two. So a steep
// function loses nothing to the rounding of its argument.

#if defined(EXPSUM_KERNELS_TABULATED_TABULATED_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_TABULATED_TABULATED_INL_H
#undef EXPSUM_KERNELS_TABULATED_TABULATED_INL_H
#else
#define EXPSUM_KERNELS_TABULATED_TABULATED_INL_H
#endif

#include "../simd/planes-inl.h"
#include "../simd/rows-inl.h"
#include "plan.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// `offsets` has the row of each lane.
template <class P>
EXPSUM_INLINE P table_polynomial(const TablePlan& plan, P x,
                                 const std::uint32_t (&offsets)[P::kLanes]) {
  const RowsInMemory<P, PieceRow::kTerms> row(plan.rows->terms.data(), offsets);
  const Bits<P> last = bits(row.template column<7>());
  const P scaled = abs(x) * from_bits(shift_left<kFractionBits<double>>(last));
  const P t = scaled - floor(scaled);
  P y = mul_add(from_bits(last & ~PieceRow::kScaleBits), t, row.template column<6>());
  y = mul_add(y, t, row.template column<5>());
  y = mul_add(y, t, row.template column<4>());
  y = mul_add(y, t, row.template column<3>());
  y = mul_add(y, t, row.template column<2>());
  y = mul_add(y, t, row.template column<1>());
  return mul_add(y, t, row.template column<0>());
}

template <class P>
EXPSUM_INLINE auto is_outside_table(const TablePlan& plan, P x) {
  const Bits<P> size = bits(abs(x));
  const Bits<P> key = select(is_negative(x), Bits<P>(0) - size, size);
  return (key < plan.first) | (key > plan.last);
}

// The short path. It is false if a lane is outside the range or in a crowded cell. The look-up
// takes the arguments from memory, which is much faster than from their register.
template <class P>
EXPSUM_INLINE bool try_table(const TablePlan& plan, const double* from, double* to) {
  const P x = P::load(from);
  if (HWY_UNLIKELY(any(is_outside_table(plan, x)))) {
    return false;
  }
  std::uint32_t cells[P::kLanes];
  std::uint32_t merged = 0;
#pragma GCC unroll 16
  for (std::size_t i = 0; i < P::kLanes; ++i) {
    cells[i] = plan.cell_of(bits_in_memory(from + i));
    merged |= cells[i];
  }
  if (HWY_UNLIKELY(merged % 2 != 0)) {
    return false;
  }
  table_polynomial(plan, x, cells).store(to);
  return true;
}

// The general path, for at most one register.
HWY_NOINLINE inline void table_of_any(const TablePlan& plan, const double* from, double* to,
                                      std::size_t count) {
  using P = NarrowPack<double>;
  const P given = load_up_to<P>(from, count);
  const auto outside = is_outside_table(plan, given);
  const P first = from_bits(Bits<P>(plan.first < 0 ? bits_of(-0.0) - plan.first : plan.first));
  const P x = select(outside, first, given);
  std::int64_t words[P::kLanes];
  bits(x).store(words);
  std::uint32_t offsets[P::kLanes];
  for (std::size_t i = 0; i < P::kLanes; ++i) {
    offsets[i] = plan.offset_of(words[i]);
  }
  const P end = select(is_negative(given), P(plan.at_minus_infinity), plan.at_plus_infinity);
  const P beyond = select(is_infinite(given), end, quiet_nan<P>());
  store_up_to(select(outside, beyond, table_polynomial(plan, x, offsets)), to, count);
}

// Takes the short path as long as it applies, and returns where it stopped.
HWY_NOINLINE inline const double* table_run(const TablePlan& shared, const double* x, double* y,
                                            std::size_t count) {
  using P = NarrowPack<double>;
  const TablePlan plan = shared;  // A copy, which no store to y can change.
  const double* end = x + count / P::kLanes * P::kLanes;
  for (; x != end && try_table<P>(plan, x, y); x += P::kLanes) {
    y += P::kLanes;
  }
  return x;
}

// y is x, or does not overlap it.
inline void table_of_doubles(const TablePlan* plan, const double* x, double* y, std::size_t count) {
  for (std::size_t i = 0; i < count; i += NarrowPack<double>::kLanes) {
    i = static_cast<std::size_t>(table_run(*plan, x + i, y + i, count - i) - x);
    if (i < count) {
      table_of_any(*plan, x + i, y + i, count - i);
    }
  }
}

inline void table_of_floats(const TablePlan* plan, const float* x, float* y, std::size_t count) {
  alignas(64) double values[kPlaneLength];
  for (std::size_t done = 0; done < count; done += kPlaneLength) {
    const std::size_t length = hidden(std::min(kPlaneLength, count - done));
    std::transform(x + done, x + done + length, values,
                   [](float each) { return widened<double>(each); });
    table_of_doubles(plan, values, values, length);
    std::transform(values, values + length, y + done,
                   [](double each) { return static_cast<float>(each); });
  }
}

template <class T>
T table_of_value(const TablePlan* plan, T given) {
  using P = SinglePack<double>;
  const double x = widened<double>(given);
  if (const Key key = key_of_bits(bits_of(x));
      HWY_UNLIKELY(key < plan->first || key > plan->last)) {
    const double end = key < 0 ? plan->at_minus_infinity : plan->at_plus_infinity;
    const bool is_end = (bits_of(x) & kMagnitudeMask<double>) == kInfinityBits<double>;
    return static_cast<T>(is_end ? end : std::numeric_limits<double>::quiet_NaN());
  }
  std::uint32_t offsets[P::kLanes];
  std::fill_n(offsets, P::kLanes, plan->offset_of(bits_of(x)));
  return static_cast<T>(hn::GetLane(table_polynomial(*plan, P(x), offsets).reg[0]));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
