// The functions on Eigen's array expressions of double and float:
//
//   y = 0.5 * x * (1 + expsum::erf(x * c));
//   z = expsum::pow(x, 2.5) + expsum::pow(2, y.array());
//
// Each gives a lazy expression, which Eigen evaluates in packets with the rest of the statement.
// For a dynamic size with a fixed maximum, the library gets all elements in one call instead.
// The bits are those of the span API, provided that you round to nearest. Link expsum::expsum.
//
// In a file that includes this header, expsum::erf(array) is such an expression too, and no longer
// works in place. Write array = expsum::erf(array).
//
// This header gains names with each release.
#pragma once

#include <expsum/detail/lanes.hpp>
// After the check of the standard.
#include <Eigen/Core>

namespace expsum::detail {

template <class Function, class T>
struct EigenFunctor {
  static_assert(lanes::Real<T>, "expsum takes Eigen's arrays of double and float: use cast<>()");

  Function function;

  template <class... More>
  T operator()(const T& x, const More&... more) const {
    return function.plain(x, more...);
  }

  template <class Packet, class... More>
  [[gnu::always_inline]] Packet packetOp(const Packet& x, const More&... more) const {
    using Lanes = std::array<T, Eigen::internal::unpacket_traits<Packet>::size>;
    const auto lanes_of = [](const Packet& packet) {
      Lanes values;
      Eigen::internal::pstoreu(values.data(), packet);
      return values;
    };
    return Eigen::internal::ploadu<Packet>(
        lanes::apply(function, lanes_of(x), lanes_of(more)...).data());
  }
};

template <class Function, class X>
auto eigen_map(const Function& function, const Eigen::ArrayBase<X>& x) {
  return x.unaryExpr(EigenFunctor<Function, typename X::Scalar>{function});
}

template <class Function, class X, class Y>
auto eigen_map(const Function& function, const Eigen::ArrayBase<X>& x,
               const Eigen::ArrayBase<Y>& y) {
  static_assert(std::is_same_v<typename X::Scalar, typename Y::Scalar>,
                "expsum takes two of Eigen's arrays only of the same type: use cast<>()");
  return x.binaryExpr(y, EigenFunctor<Function, typename X::Scalar>{function});
}

template <class X>
auto filled_like(const Eigen::ArrayBase<X>& x, typename X::Scalar value) {
  return X::PlainObject::Constant(x.rows(), x.cols(), value);
}

// Whether it is a block on the stack, and long enough to gain from one call on all its elements.
template <class X>
concept IsBlock =
    int{X::SizeAtCompileTime} == Eigen::Dynamic&& int{X::MaxSizeAtCompileTime} >= 32 &&
    int{X::MaxSizeAtCompileTime} <= 1024;

template <class Plain>
struct ComputedBlock {
  template <class Function, class X, class... More>
  [[gnu::always_inline]] ComputedBlock(const Function& function, const X& x, const More&... more)
      : values(x) {
    using T = typename Plain::Scalar;
    const std::span<T> all(values.data(), static_cast<std::size_t>(values.size()));
    function.plain(std::span<const T>(all), std::span<const T>(Plain(more).data(), all.size())...,
                   all);
  }

  Plain values;
};

// Eigen makes an evaluator when it assigns an expression, so that is still lazy.
template <class Expression, class Plain = typename Expression::PlainObject>
struct BlockEvaluator : private ComputedBlock<Plain>, Eigen::internal::evaluator<Plain> {
  template <class... X>
  [[gnu::always_inline]] explicit BlockEvaluator(const Expression& whole, const X&... arguments)
      : ComputedBlock<Plain>(whole.functor().function, arguments...),
        Eigen::internal::evaluator<Plain>(this->values) {}
};

template <class Function, class T, class X>
using EigenUnary = Eigen::CwiseUnaryOp<EigenFunctor<Function, T>, X>;

template <class Function, class T, class X, class Y>
using EigenBinary = Eigen::CwiseBinaryOp<EigenFunctor<Function, T>, X, Y>;

}  // namespace expsum::detail

template <class Function, class T, expsum::detail::IsBlock X>
struct Eigen::internal::evaluator<expsum::detail::EigenUnary<Function, T, X>>
    : expsum::detail::BlockEvaluator<expsum::detail::EigenUnary<Function, T, X>> {
  [[gnu::always_inline]] explicit evaluator(const expsum::detail::EigenUnary<Function, T, X>& whole)
      : evaluator::BlockEvaluator(whole, whole.nestedExpression()) {}
};

template <class Function, class T, expsum::detail::IsBlock X, class Y>
struct Eigen::internal::evaluator<expsum::detail::EigenBinary<Function, T, X, Y>>
    : expsum::detail::BlockEvaluator<expsum::detail::EigenBinary<Function, T, X, Y>> {
  [[gnu::always_inline]] explicit evaluator(
      const expsum::detail::EigenBinary<Function, T, X, Y>& whole)
      : evaluator::BlockEvaluator(whole, whole.lhs(), whole.rhs()) {}
};

// At that cost, Eigen stores a result that it would otherwise compute several times.
template <class Function, class T>
struct Eigen::internal::functor_traits<expsum::detail::EigenFunctor<Function, T>> {
  enum {
    Cost = 20 * NumTraits<T>::MulCost,
    PacketAccess = packet_traits<T>::Vectorizable,
    IsRepeatable = true
  };
};

namespace expsum {

#include <expsum/detail/eigen_functions.inc>

}  // namespace expsum
