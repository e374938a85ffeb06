// The sums and quadrature rules, as functions on capsules. The classes in _sums.py wrap them.

#include <algorithm>
#include <cfenv>
#include <expsum/expsum.hpp>
#include <string_view>

#include "python/core/gil.h"
#include "python/core/methods.h"

namespace expsum::python {
namespace {

std::vector<double> vector_of(PyObject* sequence) {
  const Owned array = owned(PyArray_FROMANY(sequence, NPY_DOUBLE, 1, 1, NPY_ARRAY_IN_ARRAY));
  return {elements_of(array).begin(), elements_of(array).end()};
}

// The flags that working out a bound raises would be false warnings. A bound takes microseconds,
// so Ctrl-C stops the loop, and NumPy then finds the exception.
Owned bound_ufunc(const PiecewiseSum& sum, double (PiecewiseSum::*bound)(double) const) {
  return make_ufunc("expsum_bound", [sum, bound](std::span<const double> x, std::span<double> y) {
    std::fexcept_t flags;
    std::fegetexceptflag(&flags, FE_ALL_EXCEPT);
    for (std::size_t i = 0; i < x.size() && (i % 64 != 0 || !is_interrupted()); ++i) {
      y[i] = (sum.*bound)(x[i]);
    }
    std::fesetexceptflag(&flags, FE_ALL_EXCEPT);
  });
}

Owned describe(const PiecewiseSum& sum) {
  return owned(Py_BuildValue("O(id)OOOO", capsule_of(sum).get(), sum.order().terms, sum.order().rho,
                             make_ufunc("expsum_sum", sum).get(),
                             bound_ufunc(sum, &PiecewiseSum::error_bound).get(),
                             bound_ufunc(sum, &PiecewiseSum::truncation_bound).get(),
                             bound_ufunc(sum, &PiecewiseSum::relative_error_bound).get()));
}

template <class Accuracy>
PiecewiseSum make_sum(std::string_view name, Accuracy accuracy, double parameter, int option) {
  if (name == "ReciprocalSum") {
    return ReciprocalSum(accuracy, parameter, static_cast<ReciprocalSum::Partition>(option));
  }
  if (name == "LogSum") {
    return LogSum(accuracy, static_cast<LogSum::Form>(option));
  }
  if (name == "GaussianSum") {
    return GaussianSum(accuracy, parameter);
  }
  return ErfSum(accuracy, static_cast<ErfSum::Form>(option));
}

// The accuracy is an int and a double: terms and rho, or the kind and size of a tolerance.
Owned create(PyObject* args) {
  const char* name = nullptr;
  int is_tolerance = 0;
  int integer = 0;
  double real = 0;
  double parameter = 0;
  int option = 0;
  parse(args, "spiddi", &name, &is_tolerance, &integer, &real, &parameter, &option);
  return describe(
      is_tolerance != 0
          ? make_sum(name, Tolerance{real, static_cast<ErrorKind>(integer)}, parameter, option)
          : make_sum(name, Order{integer, real}, parameter, option));
}

Owned extend(PyObject* args) {
  PyObject* first = nullptr;
  double a = 0;
  double length = 0;
  double error = 0;
  parse(args, "Oddd", &first, &a, &length, &error);
  return describe(ReciprocalSum(inside<ExponentialSum>(first), a, length, error));
}

Owned interval(PyObject* args) {
  PyObject* sum = nullptr;
  double x = 0;
  parse(args, "Od", &sum, &x);
  const auto [index, lower, upper] = inside<PiecewiseSum>(sum).interval(x);
  return owned(Py_BuildValue("Ldd", static_cast<long long>(index), lower, upper));
}

Owned terms(PyObject* args) {
  PyObject* sum = nullptr;
  long long index = 0;
  parse(args, "OL", &sum, &index);
  return coefficients_of(inside<PiecewiseSum>(sum).terms(index));
}

Owned exponential_sum(PyObject* args) {
  PyObject* columns[5] = {};
  double origin = 0;
  parse(args, "OOOOOd", &columns[0], &columns[1], &columns[2], &columns[3], &columns[4], &origin);
  const ExponentialSum sum({vector_of(columns[0]), vector_of(columns[1]), vector_of(columns[2]),
                            vector_of(columns[3]), vector_of(columns[4]), origin});
  return owned(Py_BuildValue("OOO", capsule_of(sum).get(), make_ufunc("expsum_sum", sum).get(),
                             coefficients_of(sum).get()));
}

template <ExponentialSum (ExponentialSum::*kOperation)() const>
Owned transformed(PyObject* sum) {
  return coefficients_of((inside<ExponentialSum>(sum).*kOperation)());
}

Owned integral(PyObject* args) {
  PyObject* sum = nullptr;
  double from = 0;
  double to = 0;
  parse(args, "Odd", &sum, &from, &to);
  return owned(PyFloat_FromDouble(inside<ExponentialSum>(sum).integral(from, to)));
}

template <QuadratureRule (*kRule)(int)>
Owned rule(PyObject* args) {
  int n = 0;
  parse(args, "i", &n);
  const QuadratureRule result = kRule(n);
  return owned(Py_BuildValue("OO", array_of(result.nodes).get(), array_of(result.weights).get()));
}

}  // namespace

PyMethodDef sum_methods[] = {
    method<create>("create"),
    method<extend>("extend"),
    method<interval>("interval"),
    method<terms>("terms"),
    method<exponential_sum>("exponential_sum"),
    method<transformed<&ExponentialSum::derivative>>("derivative", METH_O),
    method<transformed<&ExponentialSum::antiderivative>>("antiderivative", METH_O),
    method<integral>("integral"),
    method<rule<gauss_laguerre>>("gauss_laguerre"),
    method<rule<gauss_hermite>>("gauss_hermite"),
    {}};

}  // namespace expsum::python
