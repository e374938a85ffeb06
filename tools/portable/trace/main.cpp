// Prints the formula of each function of the portable header. tools/portable/graph.py reads it.

#include "tools/portable/trace/memory.h"
// After that, which keeps some of their files out.
#include "tools/generated/traced.h"

namespace expsum::kernels::traced {
namespace {

// A function ends in "function NAME RESULT...". A `branch` takes the short path if it applies.
template <class Kernel, class T, std::size_t... I>
void trace(const char* name, std::index_sequence<I...> /*arguments*/) {
  const auto x = together(Traced<T>(hn::record<T>("argument", I))...);
  const auto general = [&] {
    if constexpr (requires { Kernel::kGroups; }) {  // As in groups-inl.h.
      return Kernel{}.template evaluate<Input::kAny>(x);
    } else {
      return evaluate_any(Kernel{}, x);
    }
  }();
  constexpr std::size_t kResults = kParts<std::remove_const_t<decltype(general)>>;
  static_assert(kResults <= 2);
  const auto first = [](auto y) { return part<0>(y).reg[0].raw; };
  const auto last = [](auto y) { return part<kResults - 1>(y).reg[0].raw; };
  std::array numbers = {first(general), last(general)};
  if constexpr (HasShortPath<Kernel, std::remove_const_t<decltype(x)>>) {
    hn::Truth applies = hn::record<bool>("constant", 1);
    hn::assumed = &applies;
    const bool has_path = is_ordinary(Kernel{}, x);
    hn::assumed = nullptr;
    if (has_path) {
      // First as it is, and then for input that needs none of its rarer parts.
      for (const bool is_usual : {false, true}) {
        const int before = applies.raw;
        hn::assumed = is_usual ? &applies : nullptr;
        const auto results = Kernel{}.template evaluate<Input::kOrdinary>(x);
        hn::assumed = nullptr;
        if (!is_usual || applies.raw != before) {
          numbers = {hn::record<T>("branch", applies.raw, first(results), numbers[0]).raw,
                     hn::record<T>("branch", applies.raw, last(results), numbers[1]).raw};
        }
      }
    }
  }
  std::cout << "function " << name;
  for (const int number : std::span(numbers).first(kResults)) {
    std::cout << ' ' << number;
  }
  std::cout << '\n';
}

}  // namespace
}  // namespace expsum::kernels::traced

int main() {
  using namespace expsum::kernels::traced;
  std::ios::sync_with_stdio(false);
#define EXPSUM_TRACE(name, Kernel, T, arguments) \
  trace<Kernel, T>(#name, std::make_index_sequence<arguments>());
  EXPSUM_TRACED_LIST(EXPSUM_TRACE)
}
