// The Convolver, which _convolver.py wraps.

#include <mutex>

#include "python/core/methods.h"
#include "src/transforms/stream.h"

namespace expsum::python {
namespace {

// Without a GIL, threads may share one.
struct SharedStream {
  detail::Stream stream;
  std::unique_ptr<std::mutex> lock = std::make_unique<std::mutex>();
};

template <class Action>
auto with_stream(PyObject* capsule, const Action& action) {
  auto& shared = inside<SharedStream>(capsule);
  const std::scoped_lock scope(*shared.lock);
  return action(shared.stream);
}

Owned make_stream(PyObject* args) {
  PyObject* sum = nullptr;
  Py_ssize_t channels = 0;
  PyObject* saved = nullptr;
  parse(args, "OnO", &sum, &channels, &saved);
  detail::Stream stream(inside<ExponentialSum>(sum), static_cast<std::size_t>(channels));
  stream.restore(elements_of(doubles_of(saved)));
  return capsule_of(SharedStream{std::move(stream)});
}

Owned save_stream(PyObject* capsule) {
  return array_of(with_stream(capsule, [](const auto& stream) { return stream.saved(); }));
}

Owned add_to_stream(PyObject* args) {
  PyObject* capsule = nullptr;
  detail::Time time = 0.0;
  PyObject* given = nullptr;
  parse(args, "O(dd)O", &capsule, &time.coarse, &time.fine, &given);
  const Owned weights = doubles_of(given);
  with_stream(capsule, [&](auto& stream) { stream.add(time, elements_of(weights)); });
  return owned(Py_NewRef(Py_None));
}

Owned read_stream(PyObject* args) {
  PyObject* capsule = nullptr;
  detail::Time time = 0.0;
  parse(args, "O(dd)", &capsule, &time.coarse, &time.fine);
  const auto channels = static_cast<npy_intp>(inside<SharedStream>(capsule).stream.channels());
  Owned out = owned(PyArray_SimpleNew(1, &channels, NPY_DOUBLE));
  with_stream(capsule, [&](const auto& stream) { stream.read(time, elements_of(out)); });
  return out;
}

}  // namespace

PyMethodDef stream_methods[] = {method<make_stream>("make_stream"),
                                method<save_stream>("save_stream", METH_O),
                                method<add_to_stream>("add_to_stream"),
                                method<read_stream>("read_stream"),
                                {}};

}  // namespace expsum::python
