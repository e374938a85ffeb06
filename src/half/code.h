// The entry points of the functions of 16 bits. They are the same for every target.
#pragma once

#include "src/half/function.h"
#include "src/targets/entries.h"

namespace expsum::detail {

template <class H, const auto& kInDouble, Ties kTies, HalfMemory& kMemory>
class HalfCode {
 public:
  using Number = H;
  using Type = Entries<In<H>, Out<H>>;

  static Paths array(const H* x, H* y, std::size_t count) {
    static constexpr HalfFunction<H> kFunction = {in_double, kTies, &kMemory};
    kFunction(x, y, count);
    return Paths::kGeneralToo;
  }

 private:
  static void in_double(double* values, std::size_t count) {
    kInDouble.array(values, values, count);
  }
};

template <class First, class Second, class H = typename First::Number>
struct HalfParts : FromParts<First, Second, H> {
  using Type = Entries<In<H>, Out<H, H>>;
};

template <class Code>
inline constexpr typename Code::Type kHalfEntries = {Code::array, nullptr, nullptr};

template <class Code>
constexpr auto on_every_target() {
  typename Dispatched<typename Code::Type>::ByTarget by_target{};
  by_target.fill(&kHalfEntries<Code>);
  return Dispatched<typename Code::Type>{by_target};
}

// For an array as C passes it.
template <class H, class Word>
auto* as_halves(Word* array) {
  return reinterpret_cast<std::conditional_t<std::is_const_v<Word>, const H, H>*>(array);
}

}  // namespace expsum::detail
