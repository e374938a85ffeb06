// Users' tables, which _table.py wraps.

#include "python/core/gil.h"
#include "python/core/methods.h"
#include "src/tabulated/calculus.h"
#include "src/tabulated/file.h"
#include "src/tabulated/problem.h"

namespace expsum::python {
namespace {

using SharedTable = std::shared_ptr<const detail::Tabulation>;

// The capsule, the ufunc, the address for Numba, and lo, hi, the error and the number of pieces.
Owned describe_table(detail::TableContents contents) {
  const auto table = std::make_shared<const detail::Tabulation>(std::move(contents));
  const auto map = [table](auto x, auto y) { (*table)(x.data(), y.data(), x.size()); };
  const detail::TableContents& made = table->contents();
  return owned(Py_BuildValue(
      "OOK(dddn)", capsule_of(table).get(), make_ufunc("expsum_table", map, map).get(),
      static_cast<unsigned long long>(reinterpret_cast<std::uintptr_t>(table.get())), made.lo,
      made.hi, made.error, static_cast<Py_ssize_t>(made.pieces.size())));
}

// f returns a float64 array of the shape of its argument.
Owned make_table(PyObject* args) {
  PyObject* f = nullptr;
  detail::TableProblem problem = {};
  PyObject* atol = nullptr;
  PyObject* breaks = nullptr;
  parse(args, "OdddOO", &f, &problem.lo, &problem.hi, &problem.tolerances.rtol, &atol, &breaks);
  if (atol != Py_None) {
    problem.tolerances.atol = PyFloat_AsDouble(atol);
  }
  const Owned places = doubles_of(breaks);
  problem.breaks.assign(elements_of(places).begin(), elements_of(places).end());
  problem.f = [f](std::span<const double> x, std::span<double> y) {
    const Owned values = doubles_of(owned(PyObject_CallOneArg(f, array_of(x).get())).get());
    std::copy_n(elements_of(values).begin(), std::min(y.size(), elements_of(values).size()),
                y.begin());
  };
  return describe_table(detail::tabulate(problem));
}

template <detail::TableContents (*kOperation)(const detail::Tabulation&)>
Owned derived_table(PyObject* capsule) {
  const detail::Tabulation& table = *inside<SharedTable>(capsule);
  detail::TableContents contents = {};
  without_gil([&] { contents = kOperation(table); });
  return describe_table(std::move(contents));
}

Owned encode_table(PyObject* capsule) {
  const std::string bytes = encoded(inside<SharedTable>(capsule)->contents());
  return owned(PyBytes_FromStringAndSize(bytes.data(), std::ssize(bytes)));
}

Owned decode_table(PyObject* args) {
  const char* bytes = nullptr;
  Py_ssize_t size = 0;
  parse(args, "y#", &bytes, &size);
  return describe_table(detail::decoded({bytes, static_cast<std::size_t>(size)}, "the data"));
}

// Runs an action on a path, and makes an OSError of its failure.
template <class Action>
void on_path(PyObject* path, const Action& action) {
  PyObject* converted = nullptr;
  if (PyUnicode_FSConverter(path, static_cast<void*>(&converted)) == 0) {
    throw PythonError{};
  }
  const Owned bytes(converted);
  try {
    without_gil([&] { action(std::filesystem::path(PyBytes_AS_STRING(converted))); });
  } catch (const std::system_error& error) {
    errno = error.code().default_error_condition().value();
    PyErr_SetFromErrnoWithFilenameObject(PyExc_OSError, path);
    throw PythonError{};
  }
}

Owned save_table_to(PyObject* args) {
  PyObject* capsule = nullptr;
  PyObject* path = nullptr;
  parse(args, "OO", &capsule, &path);
  const detail::TableContents& contents = inside<SharedTable>(capsule)->contents();
  on_path(path, [&](const auto& file) { save_table(contents, file); });
  return owned(Py_NewRef(Py_None));
}

Owned load_table_from(PyObject* path) {
  detail::TableContents contents = {};
  on_path(path, [&](const auto& file) { contents = detail::load_table(file); });
  return describe_table(std::move(contents));
}

}  // namespace

PyMethodDef table_methods[] = {
    method<make_table>("make_table"),
    method<derived_table<detail::derivative_of>>("table_derivative", METH_O),
    method<derived_table<detail::integral_of>>("table_integral", METH_O),
    method<derived_table<detail::inverse_of>>("table_inverse", METH_O),
    method<encode_table>("encode_table", METH_O),
    method<decode_table>("decode_table"),
    method<save_table_to>("save_table"),
    method<load_table_from>("load_table", METH_O),
    {}};

}  // namespace expsum::python
