// What the drivers make of a kernel's traits and tables. Compiling this is the test.

#include "kernels/simd/array-inl.h"
#include "kernels/simd/rows-inl.h"

namespace expsum::kernels::HWY_NAMESPACE {
namespace traits_test {

using P = NarrowPack<float>;

struct Plain {
  template <Input, class Pack>
  static Pack evaluate(Pack x);
};

template <bool kValue>
struct WithTraits : Plain {
  static constexpr bool kHandlesNan = kValue;
  static constexpr bool kIsShort = kValue;
  static constexpr bool kMayLeaveRange = kValue;
};

template <class Kernel>
constexpr int kTrueTraits = HandlesNan<Kernel> + IsShort<Kernel> + MayLeaveRange<Kernel>;
static_assert(kTrueTraits<Plain> == 0 && kTrueTraits<WithTraits<false>> == 0);
static_assert(kTrueTraits<WithTraits<true>> == 3);

struct Unfinished : Plain {
  static Range<float> ordinary();
  static P start(P x);
};
static_assert(IsKernel<Plain, P, P> && !IsKernel<Plain, P, Pair<P>>);
static_assert(!IsKernel<Unfinished, P, P> && !IsKernel<P, P, P>);

template <std::size_t kRows>
constexpr bool kFits =
    std::constructible_from<RowsInMemory<P, 2>, const float (&)[kRows][2], Bits<P>>;
static_assert(kFits<8192> && !kFits<8193>);

}  // namespace traits_test
}  // namespace expsum::kernels::HWY_NAMESPACE
