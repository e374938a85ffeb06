// The entry points that a target has for a function, and the calls of them on strided arrays.
// They check nothing. An output is one of the inputs or overlaps no other array.
#pragma once

#include <cstddef>
#include <tuple>
#include <utility>

#include "kernels/simd/format.h"
#include "kernels/simd/paths.h"
#include "src/dispatch.h"
#include "src/strided.h"

namespace expsum::detail {

using kernels::PartsOf;
using kernels::Paths;

// The types in memory of a function's arguments, and of its results.
template <class... T>
struct In {};
template <class... T>
struct Out {};

// Some of its operands, which count from the first argument to the last result.
template <std::size_t... kPlaces>
struct Places {};

template <class... Y>
using Results =
    std::conditional_t<sizeof...(Y) == 1, std::tuple_element_t<0, std::tuple<Y...>>,
                       std::conditional_t<sizeof...(Y) == 2,
                                          std::pair<std::tuple_element_t<0, std::tuple<Y...>>,
                                                    std::tuple_element_t<0, std::tuple<Y...>>>,
                                          std::tuple<Y...>>>;

// `Once` are the arguments from which a kernel prepares, and `Rest` are all other operands.
template <class Arguments, class Outputs, class Once = Places<>, class Rest = Places<>>
struct Entries;

template <class... X, class... Y, std::size_t... kOnce, std::size_t... kRest>
struct Entries<In<X...>, Out<Y...>, Places<kOnce...>, Places<kRest...>> {
  template <std::size_t kPlace>
  using Operand = std::tuple_element_t<kPlace, std::tuple<const X..., Y...>>;

  static constexpr std::size_t kArguments = sizeof...(X);
  static constexpr std::size_t kResults = sizeof...(Y);
  static constexpr bool kPrepares = sizeof...(kOnce) > 0;

  Paths (*array)(const X*... x, Y*... y, std::size_t count);
  Results<Y...> (*value)(X... x);
  // For a call in which each of the arguments `Once` is one value. Null if there are none.
  Paths (*prepared)(Operand<kRest>*... arrays, std::size_t count, Operand<kOnce>... once);
};

// A function whose one parameter has its default.
template <const auto& kFunction, int kDefault>
struct AtDefault {
  static Paths array(auto... arguments) { return kFunction.prepared(arguments..., kDefault); }
  static auto value(auto... x) { return kFunction.value(x..., kDefault); }
};

// Two results, each from the code of its own function.
template <class First, class Second, class T>
struct FromParts {
  // At most one of the outputs is x, and that is written last.
  static Paths array(const T* x, T* first, T* second, std::size_t count) {
    if (first == x) {
      Second::array(x, second, count);
      return First::array(x, first, count);
    }
    First::array(x, first, count);
    return Second::array(x, second, count);
  }

  static std::pair<T, T> value(T x) { return {First::value(x), Second::value(x)}; }
};

template <class Arguments, class Outputs, std::size_t... kOnce, std::size_t... kRest, class... T>
void apply_strided(
    const Dispatched<Entries<Arguments, Outputs, Places<kOnce...>, Places<kRest...>>>& f,
    std::size_t count, Strided<T>... arrays) {
  if constexpr (sizeof...(kOnce) > 0) {
    const std::tuple all(arrays...);
    if (count > 0 && ((std::get<kOnce>(all).step == 0) && ...)) {
      const auto prepared = [&](auto... rest) {
        f.prepared(rest..., *std::get<kOnce>(all).data...);
      };
      return apply_strided(prepared, count, std::get<kRest>(all)...);
    }
  }
  apply_strided([&f](auto... arguments) { f.array(arguments...); }, count, arrays...);
}

}  // namespace expsum::detail
