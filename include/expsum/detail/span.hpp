// What an array argument accepts: all that std::span does, and any other container whose data() and
// size() describe one block, such as Eigen's. Elements are taken in the order of memory.
#pragma once

#include <expsum/detail/export.h>

#include <concepts>
#include <cstddef>
#include <expsum/detail/standard.hpp>
#include <iterator>
#include <span>
#include <type_traits>
#include <utility>

namespace expsum::detail {

[[noreturn]] EXPSUM_EXPORT void refuse_gaps(std::ptrdiff_t length, std::ptrdiff_t stride);

// Eigen's types tell their inner stride. Of any other type with strides, we cannot be sure.
template <class C>
concept HasNoStride = C::InnerStrideAtCompileTime == 1 ||
                      !(
                          requires(C c) { c.innerStride(); } || requires(C c) { c.stride(); } ||
                          requires(C c) { c.strides(); });

// To a contiguous range, std::span's own rules apply.
template <class C, class T>
concept OneBlock = requires(C c) {
  std::span<T>(c.data(), static_cast<std::size_t>(c.size()));
  requires HasNoStride<std::remove_cvref_t<C>>;
}
&&!requires(C c) { requires std::contiguous_iterator<decltype(c.begin())>; };

// As a parameter it takes a conversion, and so loses to a container's own function of that name.
template <class T>
class Span {
 public:
  Span() = default;

  // NOLINTBEGIN(bugprone-forwarding-reference-overload): a Span meets neither constraint.
  template <std::convertible_to<std::span<T>> C>
  Span(C&& array) : elements_(converted(std::forward<C>(array))) {}

  template <OneBlock<T> C>
  requires(!std::convertible_to<C, std::span<T>>) Span(C&& block)
      : elements_(block.data(), static_cast<std::size_t>(block.size())) {
    if constexpr (requires { block.outerStride(); }) {
      if (block.size() > block.innerSize() && block.outerStride() != block.innerSize()) {
        refuse_gaps(block.innerSize(), block.outerStride());
      }
    }
  }
  // NOLINTEND(bugprone-forwarding-reference-overload)

  // For {start, length} and {start, end}.
  template <class Start, class End>
  requires std::constructible_from<std::span<T>, Start, End> Span(Start start, End end)
      : elements_(converted({start, as_end(end)})) {}

  std::span<T> operator*() const { return elements_; }

 private:
  static std::span<T> converted(std::span<T> array) { return array; }

  template <class End>
  static auto as_end(End end) {
    return static_cast<std::conditional_t<std::is_integral_v<End>, std::size_t, End>>(end);
  }

  std::span<T> elements_;
};

}  // namespace expsum::detail
