// The sums and quadrature rules of the C interface.

#include <algorithm>
#include <expsum/quadrature.hpp>
#include <expsum/sums.hpp>
#include <tuple>

#include "src/c/status.h"

struct expsum_sum {
  expsum::PiecewiseSum value;
};

namespace {

using expsum::detail::error_kind_of;
using expsum::detail::not_null;
using expsum::detail::refuse;
using expsum::detail::status_of;

template <class Accuracy>
expsum::PiecewiseSum make_sum(int kind, Accuracy accuracy, double parameter) {
  using namespace expsum;
  switch (kind) {
    case EXPSUM_RECIPROCAL:
      return ReciprocalSum(accuracy, parameter);
    case EXPSUM_RECIPROCAL_LEFT_EDGE:
      return ReciprocalSum(accuracy, parameter, ReciprocalSum::Partition::kLeftEdge);
    case EXPSUM_LOG:
      return LogSum(accuracy);
    case EXPSUM_LOG_REDUCED:
      return LogSum(accuracy, LogSum::Form::kReduced);
    case EXPSUM_GAUSSIAN:
      return GaussianSum(accuracy, parameter);
    case EXPSUM_ERF:
      return ErfSum(accuracy);
    case EXPSUM_ERF_EQUAL_PARTS:
      return ErfSum(accuracy, ErfSum::Form::kEqualParts);
    default:
      refuse("sum_create", "kind", "one of EXPSUM_RECIPROCAL to EXPSUM_ERF_EQUAL_PARTS", kind);
  }
}

template <class Make>
int create(expsum_sum** sum, const Make& make) {
  return status_of([&] {
    expsum_sum*& result = not_null("sum_create", "sum", sum);
    result = new expsum_sum{make()};
  });
}

int copy_rule(std::string_view caller, expsum::QuadratureRule (*make)(int), int n, double* nodes,
              double* weights) {
  return status_of([&] {
    not_null(caller, "nodes", nodes);
    not_null(caller, "weights", weights);
    const expsum::QuadratureRule rule = make(n);
    std::copy(rule.nodes.begin(), rule.nodes.end(), nodes);
    std::copy(rule.weights.begin(), rule.weights.end(), weights);
  });
}

expsum::ExponentialSum from_c(const expsum_terms& terms) {
  if (terms.count > EXPSUM_MAX_TERMS) {
    refuse("sum_create_extended", "count", "at most 64", static_cast<double>(terms.count));
  }
  const auto used = [&](const double* all) { return std::vector(all, all + terms.count); };
  return expsum::ExponentialSum({used(terms.weights),
                                 used(terms.exponents),
                                 used(terms.frequencies),
                                 used(terms.sine_weights),
                                 {terms.constant},
                                 terms.origin});
}

expsum_terms to_c(const expsum::ExponentialSum& sum) {
  expsum_terms terms{};
  terms.count = sum.weights().size();
  terms.origin = sum.origin();
  terms.constant = sum.polynomial().empty() ? 0 : sum.polynomial().front();
  std::copy_n(sum.weights().data(), terms.count, terms.weights);
  std::copy_n(sum.exponents().data(), terms.count, terms.exponents);
  std::copy_n(sum.frequencies().data(), terms.count, terms.frequencies);
  std::copy_n(sum.sine_weights().data(), terms.count, terms.sine_weights);
  return terms;
}

}  // namespace

int expsum_gauss_laguerre(int n, double* nodes, double* weights) {
  return copy_rule("gauss_laguerre", expsum::gauss_laguerre, n, nodes, weights);
}

int expsum_gauss_hermite(int n, double* nodes, double* weights) {
  return copy_rule("gauss_hermite", expsum::gauss_hermite, n, nodes, weights);
}

int expsum_sum_create(int kind, int terms, double rho, double parameter, expsum_sum** sum) {
  return create(sum, [&] { return make_sum(kind, expsum::Order{terms, rho}, parameter); });
}

int expsum_sum_create_within(int kind, double tolerance, int error_kind, double parameter,
                             expsum_sum** sum) {
  return create(sum, [&] {
    const expsum::Tolerance wanted{tolerance, error_kind_of("sum_create_within", error_kind)};
    return make_sum(kind, wanted, parameter);
  });
}

int expsum_sum_create_extended(const expsum_terms* first, double a, double length, double error,
                               expsum_sum** sum) {
  return create(sum, [&] {
    return expsum::ReciprocalSum(from_c(not_null("sum_create_extended", "first", first)), a, length,
                                 error);
  });
}

void expsum_sum_destroy(expsum_sum* sum) { delete sum; }

int expsum_sum_evaluate(const expsum_sum* sum, const double* x, double* y, size_t n) {
  return expsum_sum_evaluate_strided(sum, x, 1, y, 1, n);
}

int expsum_sum_evaluate_strided(const expsum_sum* sum, const double* x, ptrdiff_t x_stride,
                                double* y, ptrdiff_t y_stride, size_t n) {
  return status_of([&] {
    const expsum::PiecewiseSum& f = not_null("sum_evaluate", "sum", sum).value;
    const auto contiguous = [&](const double* from, double* to, size_t count) {
      f({from, count}, {to, count});
    };
    expsum::detail::on_c_arrays<double>("sum_evaluate", contiguous,
                                        expsum::detail::strided(x, x_stride),
                                        expsum::detail::strided(y, y_stride), n);
  });
}

int expsum_sum_order(const expsum_sum* sum, int* terms, double* rho) {
  return status_of([&] {
    const expsum::Order order = not_null("sum_order", "sum", sum).value.order();
    std::tie(not_null("sum_order", "terms", terms), not_null("sum_order", "rho", rho)) =
        std::tuple(order.terms, order.rho);
  });
}

int expsum_sum_error_bound(const expsum_sum* sum, double x, int error_kind, double* bound) {
  return status_of([&] {
    constexpr std::string_view kCaller = "sum_error_bound";
    const expsum::PiecewiseSum& f = not_null(kCaller, "sum", sum).value;
    const bool relative = error_kind_of(kCaller, error_kind) == expsum::ErrorKind::kRelative;
    not_null(kCaller, "bound", bound) = relative ? f.relative_error_bound(x) : f.error_bound(x);
  });
}

int expsum_sum_interval(const expsum_sum* sum, double x, int64_t* index, double* lower,
                        double* upper) {
  return status_of([&] {
    constexpr std::string_view kCaller = "sum_interval";
    const expsum::Interval found = not_null(kCaller, "sum", sum).value.interval(x);
    std::tie(not_null(kCaller, "index", index), not_null(kCaller, "lower", lower),
             not_null(kCaller, "upper", upper)) = std::tuple(found.index, found.lower, found.upper);
  });
}

int expsum_sum_terms(const expsum_sum* sum, int64_t index, expsum_terms* terms) {
  return status_of([&] {
    not_null("sum_terms", "terms", terms) =
        to_c(not_null("sum_terms", "sum", sum).value.terms(index));
  });
}
