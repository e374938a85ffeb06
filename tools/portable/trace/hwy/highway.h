// Stands in for Highway. Each operation prints itself, so a kernel that runs on it writes its
// formula.
//
// A vector is one value, but claims two lanes: code for a single lane would read it. No test of all
// lanes holds, as if a neighbour were special, so one run gives the formula for every input.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <type_traits>

// A target that is none of those with code of their own.
#define HWY_MAJOR 2
#define HWY_TARGET 1
#define HWY_SCALAR 2
#define HWY_EMU128 3
#define HWY_AVX2 4
#define HWY_AVX3 5
#define HWY_ARCH_X86 0
#define HWY_ARCH_ARM_A64 0
#define HWY_NATIVE_FMA 1
#define HWY_NAMESPACE traced
#define HWY_BEFORE_NAMESPACE() static_assert(true)
#define HWY_AFTER_NAMESPACE() static_assert(true)
#define HWY_ATTR
#define HWY_INLINE inline
#define HWY_NOINLINE
#define HWY_LIKELY(condition) (condition)
#define HWY_UNLIKELY(condition) (condition)

namespace hwy::traced {

template <class T>
struct Tag {
  using Lane = T;
};

// `raw` is the number of the line that has made it.
template <class T>
struct Value {
  using Lane = T;
  int raw;
};

using Truth = Value<bool>;

// NOLINTBEGIN(readability-identifier-naming): these are Highway's names.
template <class D>
using TFromD = typename D::Lane;
template <class V>
using TFromV = typename V::Lane;
template <class V>
using DFromV = Tag<TFromV<V>>;
template <class D>
using Vec = Value<TFromD<D>>;
template <class D>
using Mask = Truth;
template <class T, std::size_t>
using CappedTag = Tag<T>;
template <class D, class Wide, class Narrow>
using BySize = Tag<std::conditional_t<sizeof(TFromD<D>) == 8, Wide, Narrow>>;
template <class D>
using RebindToSigned = BySize<D, std::int64_t, std::int32_t>;
template <class D>
using RebindToUnsigned = BySize<D, std::uint64_t, std::uint32_t>;
template <class D>
using RebindToFloat = BySize<D, double, float>;
// The words of a lane stay together, as on the scalar target.
template <class Word, class D>
using Repartition = RebindToUnsigned<D>;

inline int lines = 0;

// Prints "NUMBER OPERATION TYPE OPERAND...", where a type is like f64, i32, u64 or b8.
template <class T, class... Operands>
Value<T> record(const char* operation, const Operands&... operands) {
  const char kind = std::is_same_v<T, bool>       ? 'b'
                    : std::is_floating_point_v<T> ? 'f'
                    : std::is_signed_v<T>         ? 'i'
                                                  : 'u';
  std::cout << ++lines << ' ' << operation << ' ' << kind << 8 * sizeof(T);
  ((std::cout << ' ' << operands), ...) << '\n';
  return {lines};
}

template <class D>
constexpr std::size_t MaxLanes(D /*d*/) {
  return 2;
}

template <class D>
Vec<D> Set(D /*d*/, TFromD<D> value) {
  return record<TFromD<D>>("constant", std::bit_cast<TFromD<RebindToUnsigned<D>>>(value));
}

template <class D>
Vec<D> Zero(D d) {
  return Set(d, 0);
}

template <class D, class V>
Vec<D> BitCast(D /*d*/, V v) {
  return record<TFromD<D>>("cast", v.raw);
}

template <class D, class V>
Vec<D> ConvertTo(D /*d*/, V v) {
  return record<TFromD<D>>("convert", v.raw);
}

template <class D>
Truth RebindMask(D /*d*/, Truth mask) {
  return mask;
}

#define EXPSUM_TRACE(Name, operation, Result)                 \
  template <class T, class... More>                           \
  Value<Result> Name(Value<T> first, More... more) {          \
    return record<Result>(operation, first.raw, more.raw...); \
  }
EXPSUM_TRACE(Add, "add", T)
EXPSUM_TRACE(Sub, "sub", T)
EXPSUM_TRACE(Mul, "mul", T)
EXPSUM_TRACE(Div, "div", T)
EXPSUM_TRACE(MulAdd, "fma", T)
EXPSUM_TRACE(Sqrt, "sqrt", T)
EXPSUM_TRACE(Floor, "floor", T)
EXPSUM_TRACE(Min, "min", T)
EXPSUM_TRACE(Max, "max", T)
EXPSUM_TRACE(Abs, "abs", T)
EXPSUM_TRACE(Neg, "neg", T)
EXPSUM_TRACE(And, "and", T)
EXPSUM_TRACE(Or, "or", T)
EXPSUM_TRACE(Xor, "xor", T)
EXPSUM_TRACE(Not, "not", T)
EXPSUM_TRACE(Lt, "less", bool)
EXPSUM_TRACE(Eq, "equal", bool)
#undef EXPSUM_TRACE

template <class V>
V MulSub(V a, V b, V c) {
  return MulAdd(a, b, Neg(c));
}

template <class V>
V NegMulAdd(V a, V b, V c) {
  return MulAdd(Neg(a), b, c);
}

template <class V>
V MulEven(V a, V b) {
  const V half = Set(DFromV<V>(), 0xFFFF'FFFF);
  return Mul(And(a, half), And(b, half));
}

template <class V>
V CopySignToAbs(V size, V sign) {
  return Or(size, And(sign, Set(DFromV<V>(), -0.0)));
}

template <int kCount, class T>
Value<T> ShiftLeft(Value<T> v) {
  return record<T>("left", v.raw, Set(Tag<T>(), kCount).raw);
}

template <int kCount, class T>
Value<T> ShiftRight(Value<T> v) {
  return record<T>("right", v.raw, Set(Tag<T>(), kCount).raw);
}

template <class T>
Value<T> IfThenElse(Truth mask, Value<T> yes, Value<T> no) {
  return record<T>("select", mask.raw, yes.raw, no.raw);
}

template <class V>
V IfThenElseZero(Truth mask, V yes) {
  return IfThenElse(mask, yes, Zero(DFromV<V>()));
}

template <class V>
V IfThenZeroElse(Truth mask, V no) {
  return IfThenElse(mask, Zero(DFromV<V>()), no);
}

// While this is set, each test of all lanes holds instead, and is added to it.
inline Truth* assumed = nullptr;

template <class D>
bool AllTrue(D /*d*/, Truth mask) {
  if (assumed != nullptr) {
    *assumed = And(*assumed, mask);
  }
  return assumed != nullptr;
}

template <class D>
bool AllFalse(D d, Truth mask) {
  return AllTrue(d, Not(mask));
}

// Only code for a single lane calls this.
template <class T>
T GetLane(Value<T> v);
template <class D>
Vec<D> LoadU(D d, const TFromD<D>* from);
template <class D>
void StoreU(Vec<D> v, D d, TFromD<D>* to);
// NOLINTEND(readability-identifier-naming)

}  // namespace hwy::traced
