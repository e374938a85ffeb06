// The code of a function's entry points, made from its kernel for the target that is compiled.
#pragma once

#include <limits>

#include "kernels/simd/groups-inl.h"
#include "kernels/simd/interleaved-inl.h"
#include "src/targets/entries.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// T is the type that the kernel computes in.
template <class Kernel, class T, class Entries>
struct Code;

template <class Kernel, class T, class... X, class... Y>
struct Code<Kernel, T, detail::Entries<detail::In<X...>, detail::Out<Y...>>> {
  template <class Stored>
  static constexpr bool kIsComplex = std::is_same_v<Stored, PartsOf<T>>;
  template <class Stored>
  static constexpr bool kFits = std::is_same_v<Stored, T> || kIsComplex<Stored>;

  using Arguments = decltype(together(in_packs<T>(X{})...));
  static constexpr bool kIsDirect =
      (kFits<X> && ...) && (kFits<Y> && ...) && HasShortPath<Kernel, Arguments>;

  static Paths array(const X*... x, Y*... y, std::size_t count) {
    if constexpr (kIsDirect) {
      return apply<T>(Kernel{}, together(for_driver(x)...), together(for_driver(y)...), count);
    } else {
      return apply_in_planes<T>(Kernel{}, together(x...), together(y...), count);
    }
  }

  static detail::Results<Y...> value(X... x) {
    constexpr auto kResults = std::index_sequence_for<Y...>();
    if constexpr (!kIsDirect) {
      return by_arrays(kResults, x...);
    } else if constexpr ((kIsComplex<X> || ...) || (kIsComplex<Y> || ...)) {
      const Arguments z = together(in_packs<T>(x)...);
      if (HWY_UNLIKELY(!is_ordinary(Kernel{}, z))) {
        return by_arrays(kResults, x...);
      }
      return first_lanes(std::make_index_sequence<sizeof(detail::Results<Y...>) / sizeof(T)>(),
                         Kernel::template evaluate<Input::kOrdinary>(z));
    } else if constexpr (sizeof...(Y) == 1) {
      return apply_to_value<T>(Kernel{}, x...);
    } else {
      return first_lanes(kResults, evaluate(Kernel{}, together(SinglePack<T>(x)...)));
    }
  }

 private:
  template <std::size_t... I>
  static EXPSUM_INLINE detail::Results<Y...> by_arrays(std::index_sequence<I...> /*results*/,
                                                       const X... x) {
    std::common_type_t<Y...> y[sizeof...(Y)];
    array(&x..., &y[I]..., 1);
    return {y[I]...};
  }

  template <std::size_t... I, class Packs>
  static EXPSUM_INLINE detail::Results<Y...> first_lanes(std::index_sequence<I...> /*results*/,
                                                         Packs y) {
    return {hn::GetLane(part<I>(y).reg[0])...};
  }
};

template <RunsInGroups Kernel, class... X, class Y>
struct Code<Kernel, double, detail::Entries<detail::In<X...>, detail::Out<Y>>> {
  static constexpr typename Kernel::Shared kShared = Kernel();

  static Paths array(const X*... x, Y* y, std::size_t count) {
    return apply_in_groups(kShared, together(x...), y, count, std::index_sequence_for<X...>());
  }

  static Y value(X... x) { return apply_in_groups_to_value(kShared, x...); }
};

// A kernel that *prepares* is constructed from some of the arguments, and evaluates the others. It
// says which values it accepts(), and may leave one that is_default() to the kernel Default.
template <class Kernel, class T, class... X, std::size_t... kOnce, std::size_t... kRest>
requires(sizeof...(kOnce) >
         0) struct Code<Kernel, T,
                        detail::Entries<detail::In<X...>, detail::Out<T>, detail::Places<kOnce...>,
                                        detail::Places<kRest...>>> {
  template <std::size_t kPlace>
  using Operand = std::tuple_element_t<kPlace, std::tuple<const X..., T>>;

  static Paths prepared(Operand<kRest>*... arrays, std::size_t count, Operand<kOnce>... once) {
    const std::tuple all(arrays...);
    T* y = std::get<sizeof...(kRest) - 1>(all);
    const auto x = leading(kVariables, all);
    if constexpr (kHasDefault) {
      if (Kernel::is_default(once...)) {
        return apply<T>(typename Kernel::Default{}, x, y, count);
      }
    }
    if (!Kernel::accepts(once...)) {
      raise_flags(false, count > 0);
      std::fill_n(y, count, std::numeric_limits<T>::quiet_NaN());
      return Paths::kGeneralToo;
    }
    return apply<T>(Kernel(once...), x, y, count);
  }

  static T value(X... x) { return at_point(kVariables, std::tuple(x...)); }

  // Prepares anew for each element.
  static Paths array(const X*... x, T* y, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      y[i] = value(x[i]...);
    }
    return Paths::kGeneralToo;
  }

 private:
  static constexpr bool kHasDefault = requires { typename Kernel::Default; };
  static constexpr auto kVariables = std::make_index_sequence<sizeof...(kRest) - 1>();

  template <std::size_t... I, class Arrays>
  static EXPSUM_INLINE auto leading(std::index_sequence<I...> /*variables*/, const Arrays& all) {
    return together(std::get<I>(all)...);
  }

  template <std::size_t... I>
  static EXPSUM_INLINE T at_point(std::index_sequence<I...> /*variables*/, std::tuple<X...> x) {
    const auto with_result = std::tuple_cat(x, std::tuple(T{}));  // The last of kRest.
    const std::tuple rest(std::get<kRest>(with_result)...);
    if constexpr (kHasDefault) {
      if (Kernel::is_default(std::get<kOnce>(x)...)) {
        return apply_to_value<T>(typename Kernel::Default{}, std::get<I>(rest)...);
      }
    }
    if (!Kernel::accepts(std::get<kOnce>(x)...)) {
      raise_flags(false, true);
      return std::numeric_limits<T>::quiet_NaN();
    }
    return apply_to_value<T>(Kernel(std::get<kOnce>(x)...), std::get<I>(rest)...);
  }
};

// For a function of one argument and one result.
template <class Kernel, class T>
using CodeOfOne = Code<Kernel, T, detail::Entries<detail::In<T>, detail::Out<T>>>;

template <class Entries, class Code>
constexpr Entries pointers_to() {
  Entries entries{};
  entries.array = Code::array;
  if constexpr (!(EXPSUM_AVX512 && detail::kValuesSkipAvx512)) {
    entries.value = Code::value;
  }
  if constexpr (Entries::kPrepares) {
    entries.prepared = Code::prepared;
  }
  return entries;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
