// Makes the catalog's entries from a function's calls and its struct of truth.
// tools/generated/catalog.h has a line for each function.
#pragma once

#include <array>
#include <utility>

#include "tools/accuracy/catalog.h"

namespace expsum::accuracy {

template <class T>
auto pick(auto for_double, auto for_float) {
  return std::get < std::is_same_v<T, double> ? 0 : 1 > (std::pair(for_double, for_float));
}

template <class T>
struct Collector {
  std::string_view wanted{};  // Of the functions of one argument; empty for all.
  double variance = 1;
  std::vector<Function<T>> of_one{};
  std::vector<FunctionOfSeveral<T>> of_several{};
  std::vector<TwoResultFunction<T>> of_two_results{};

  // `call` takes the arguments of any C++ form. `extra` is empty, or the variance.
  template <class Truth>
  void add_one(const char* name, Bound bound, auto call, auto c_array, auto c_strided,
               auto... extra) {
    if (!wanted.empty() && wanted != name) {
      return;
    }
    using R = typename Function<T>::Reference;
    const auto quick = [=](Point<R> point) -> R {
      if constexpr (requires { Truth::quick(point, extra...); }) {
        return Truth::quick(point, extra...);
      } else {
        return Truth::exact(static_cast<double>(point.x), extra...).to_long_double();
      }
    };
    of_one.push_back({name, bound.limit,
                      [=](std::span<const T> x, std::span<T> y) { call(x, y, extra...); },
                      [=](std::span<T> values) { call(values, extra...); },
                      [=](T x) { return call(x, extra...); },
                      [=](auto... arguments) { return c_array(arguments..., extra...); },
                      [=](auto... arguments) { return c_strided(arguments..., extra...); },
                      [=](const Big& x) { return Truth::exact(x, extra...); }, quick,
                      Truth::template landscape<T>(extra...)});
    if constexpr (requires { Truth::kShape; }) {
      of_one.back().shape = Truth::kShape;
    }
  }

  void add_parts(const char* name, std::pair<std::string, std::string> parts, auto call,
                 auto c_array, auto c_strided) {
    of_two_results.push_back(
        {name,
         [](std::span<const T> x, std::span<T> a, std::span<T> b) { decltype(call)()(x, a, b); },
         [](T x) { return decltype(call)()(x); }, c_array, c_strided, std::move(parts)});
  }

  // `c_array` is null where C has only the strided form with an array for each argument.
  template <class Truth, std::size_t kCount>
  void add_several(const char* name, Bound bound, std::size_t parameters, auto call, auto c_array,
                   auto c_strided) {
    FunctionOfSeveral<T>& f = of_several.emplace_back();
    f.name = name;
    f.bound = bound;
    f.parameters = parameters;
    f.space = Truth::space();
    add_calls(f, call, c_array, c_strided, std::make_index_sequence<kCount>());
    add_truth<Truth>(f, std::make_index_sequence<kCount>());
  }

 private:
  template <std::size_t kWhich, std::size_t kPlace>
  static auto in_section(std::span<const T> x, const std::vector<double>& point) {
    return std::get < kWhich == kPlace ? 0 : 1 > (std::pair(x, static_cast<T>(point[kPlace])));
  }

  template <std::size_t... I>
  static void add_calls(FunctionOfSeveral<T>& f, auto call, auto c_array, auto c_strided,
                        std::index_sequence<I...> /*arguments*/) {
    f.array = [=](const auto& x, std::span<T> y) { call(x[I]..., y); };
    f.on_points = [=](std::span<const T> x, std::span<T> y) {
      call(x.subspan(I * y.size(), y.size())..., y);
    };
    f.section = [=, point = f.space.point](std::size_t which, std::span<const T> x,
                                           std::span<T> y) {
      const auto along = [&]<std::size_t kWhich>(std::index_sequence<kWhich> /*argument*/) {
        if (which == kWhich) {
          call(in_section<kWhich, I>(x, point)..., y);
        }
      };
      for_each_place(along, std::index_sequence<I...>());
    };
    f.value = [=](std::span<const T> x) { return call(x[I]...); };
    f.c_strided = [=](const T* const* x, const std::ptrdiff_t* strides, T* y, std::ptrdiff_t stride,
                      std::size_t n) {
      return std::apply(c_strided,
                        std::tuple_cat(std::pair(x[I], strides[I])..., std::tuple(y, stride, n)));
    };
    f.c_array = [=, strided = f.c_strided](const T* const* x, T* y, std::size_t n) {
      if constexpr (std::is_null_pointer_v<decltype(c_array)>) {
        std::array<std::ptrdiff_t, sizeof...(I)> ones{};
        ones.fill(1);
        return strided(x, ones.data(), y, 1, n);
      } else {
        return c_array(x[I]..., y, n);
      }
    };
  }

  template <std::size_t... I>
  static void for_each_place(const auto& action, std::index_sequence<I...> /*places*/) {
    (action(std::index_sequence<I>()), ...);
  }

  template <class Truth, std::size_t... I>
  static void add_truth(FunctionOfSeveral<T>& f, std::index_sequence<I...> /*arguments*/) {
    using R = typename Function<T>::Reference;
    if constexpr (requires(const T* x) { Truth::exact(x[I]...); }) {
      f.exact = [](std::span<const T> x, T /*near*/) { return Truth::exact(x[I]...); };
    } else if constexpr (requires(const T* x) { Truth::exact_near(*x, x[I]...); }) {
      f.exact = [](std::span<const T> x, T near) { return Truth::exact_near(near, x[I]...); };
    }
    f.slack = []([[maybe_unused]] std::span<const T> x) -> double {
      if constexpr (requires { Truth::slack(x[I]...); }) {
        return Truth::slack(x[I]...);
      } else {
        return 1;
      }
    };
    if constexpr (requires(const R* x) { Truth::quick(x[I]...); }) {
      f.quick = [](std::span<const T> x) { return Truth::quick(R{x[I]}...); };
    }
    f.floor = []([[maybe_unused]] std::span<const T> x) -> double {
      if constexpr (requires { Truth::floor(x[I]...); }) {
        return Truth::floor(x[I]...);
      } else {
        return 0;
      }
    };
  }
};

}  // namespace expsum::accuracy
