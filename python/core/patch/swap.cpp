// Swaps the loops of NumPy's and SciPy's ufuncs for ours, and back. _patch.py holds the lock.

#include <array>
#include <atomic>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "python/core/methods.h"
#include "python/core/patch/half_loops.h"
#include "python/core/patch/law_loops.h"
#include "python/core/patch/other_loops.h"

namespace expsum::python {
namespace {

// For --report. Other processes may share the memory.
struct Counts {
  std::atomic<std::uint64_t> calls;
  std::atomic<std::uint64_t> elements;

  void add(npy_intp count) {
    calls.fetch_add(1, std::memory_order_relaxed);
    elements.fetch_add(static_cast<std::uint64_t>(count), std::memory_order_relaxed);
  }
};

Counts& counts_in(PyArrayObject* array) {
  if (PyArray_NBYTES(array) != sizeof(Counts) || PyArray_TYPE(array) != NPY_UINT64 ||
      !PyArray_ISCARRAY(array)) {
    throw std::invalid_argument("the counts must be a writable array of two uint64");
  }
  return *static_cast<Counts*>(PyArray_DATA(array));
}

// One for each loop that can be replaced: NumPy passes the old loop's data, so we can pass none.
// Another thread may still be in our loop when the old one is put back, so nothing here is cleared.
struct Slot {
  std::atomic<PyUFuncGenericFunction> original = nullptr;
  std::atomic<bool> is_reached = false;  // Whether NumPy has called our loop since the swap.
  std::atomic<Counts*> counts = nullptr;
  std::atomic<bool> is_watched = false;  // While the loop has to see to one of those two.
};

[[gnu::noinline]] void note_watched_call(Slot& slot, npy_intp elements) {
  slot.is_reached = true;
  if (Counts* counts = slot.counts; counts != nullptr) {
    counts->add(elements);
  } else {
    slot.is_watched = false;
    if (slot.counts != nullptr) {  // Another thread has set it meanwhile.
      slot.is_watched = true;
    }
  }
}

void note_call(Slot& slot, npy_intp elements) {
  if (slot.is_watched.load(std::memory_order_relaxed)) [[unlikely]] {
    note_watched_call(slot, elements);
  }
}

// Whether NumPy's power has a short cut for each of the exponents, or only for 2.
std::atomic<bool> has_all_short_cuts = false;

template <class T>
bool has_short_cut(char** args, const npy_intp* steps) {
  if (steps[1] != 0 || kernels::is_nan(*reinterpret_cast<const T*>(args[1]))) {
    return false;
  }
  const T y = *reinterpret_cast<const T*>(args[1]);
  return y == 2 || (has_all_short_cuts && (y == T{0.5} || y == -1 || y == 1 || y == 0));
}

struct Replacement {
  const char* module;
  const char* name;
  int inputs;
  int type;
  PyUFuncGenericFunction ours;
  Slot& slot;
};

// kNumber tells apart the ufuncs that have one function of ours.
template <const auto& kFunction, int kNumber, HostTraits kTraits>
Replacement replacement(const char* module, const char* name) {
  using Entries = EntriesOf<kFunction>;
  using T = typename Entries::template Operand<Entries::kArguments>;
  static Slot slot;
  const auto loop = [](char** args, const npy_intp* count, const npy_intp* steps, void* data) {
    const HostLoop host = {kTraits, slot.original, data};
    if constexpr (kTraits.has_short_cuts) {
      if (*count == 0 || has_short_cut<T>(args, steps)) {
        return host.function(args, count, steps, data);
      }
    }
    note_call(slot, *count);
    stand_in(kFunction, host, args, *count, steps);
  };
  return {module, name, Entries::kArguments, kTypeNumber<T>, loop, slot};
}

template <class Ours, class T, std::size_t kInputs, int kNumber>
Replacement law_replacement(const char* module, const char* name) {
  static Slot slot;
  const auto loop = [](char** args, const npy_intp* count, const npy_intp* steps, void* data) {
    note_call(slot, *count);
    stand_in_for_law<Ours, T>({{.is_scipy = true}, slot.original, data}, args, *count, steps,
                              std::make_index_sequence<kInputs>());
  };
  return {module, name, kInputs, kTypeNumber<T>, loop, slot};
}

template <const auto& kFunction, class Relative, class T, int kNumber>
Replacement relative_replacement(const char* module, const char* name) {
  constexpr std::size_t kInputs = []<class R, class... X>(R (* /*question*/)(X...)) {
    return (std::size_t{std::is_same_v<X, double>} + ...);
  }(Relative::question);
  return law_replacement<Related<kFunction, Relative>, T, kInputs, kNumber>(module, name);
}

const std::array kLoops = {
#include "python/core/generated/patch_loops.inc"
};

Owned host_loops(PyObject* /*unused*/) {
  Owned list = owned(PyList_New(std::ssize(kLoops)));
  Py_ssize_t index = 0;
  for (const Replacement& loop : kLoops) {
    const Owned type = owned(reinterpret_cast<PyObject*>(PyArray_DescrFromType(loop.type)));
    PyList_SetItem(list.get(), index++,
                   owned(Py_BuildValue("ssO", loop.module, loop.name, type.get())).release());
  }
  return list;
}

// The loop that the ufunc has for these types, or null.
PyUFuncGenericFunction current_loop(const PyUFuncObject& ufunc, const Replacement& loop) {
  if (ufunc.nin != loop.inputs || ufunc.nout != 1 || ufunc.core_enabled != 0) {
    return nullptr;
  }
  const char* types = ufunc.types;
  for (int i = 0; i < ufunc.ntypes; ++i, types += ufunc.nargs) {
    if (std::count(types, types + ufunc.nargs, loop.type) == ufunc.nargs) {
      return ufunc.functions[i];
    }
  }
  return nullptr;
}

// Puts loop number `index` into the ufunc, or takes it out. Says whether it is in now.
Owned swap_loop(PyObject* args) {
  Py_ssize_t index = 0;
  PyUFuncObject* ufunc = nullptr;
  int wanted = 0;
  parse(args, "nO!p", &index, &PyUFunc_Type, &ufunc, &wanted);
  const Replacement& loop = kLoops.at(static_cast<std::size_t>(index));
  const PyUFuncGenericFunction current = current_loop(*ufunc, loop);
  // A loop that someone else has put in after ours is theirs to take out.
  if (current != nullptr && (current == loop.ours) != (wanted != 0)) {
    if (wanted != 0) {
      loop.slot.original = current;
      loop.slot.is_reached = false;
      loop.slot.counts = nullptr;
      loop.slot.is_watched = true;
    }
    const std::vector signature(static_cast<std::size_t>(ufunc->nargs), loop.type);
    PyUFunc_ReplaceLoopBySignature(ufunc, wanted != 0 ? loop.ours : loop.slot.original.load(),
                                   signature.data(), nullptr);
    PyErr_Clear();  // The answer tells of a failure.
  }
  return owned(PyBool_FromLong(current_loop(*ufunc, loop) == loop.ours ? 1 : 0));
}

Owned is_in_use(PyObject* args) {
  Py_ssize_t index = 0;
  PyUFuncObject* ufunc = nullptr;
  parse(args, "nO!", &index, &PyUFunc_Type, &ufunc);
  const Replacement& loop = kLoops.at(static_cast<std::size_t>(index));
  return owned(
      PyBool_FromLong(current_loop(*ufunc, loop) == loop.ours && loop.slot.is_reached ? 1 : 0));
}

// The array is kept for good, since a thread may be in the loop at any time.
Owned count_loop(PyObject* args) {
  Py_ssize_t index = 0;
  PyArrayObject* array = nullptr;
  parse(args, "nO!", &index, &PyArray_Type, &array);
  Slot& slot = kLoops.at(static_cast<std::size_t>(index)).slot;
  slot.counts = &counts_in(array);
  slot.is_watched = true;
  Py_INCREF(reinterpret_cast<PyObject*>(array));
  return owned(Py_NewRef(Py_None));
}

Owned count_call(PyObject* args) {
  PyArrayObject* array = nullptr;
  Py_ssize_t elements = 0;
  parse(args, "O!n", &PyArray_Type, &array, &elements);
  counts_in(array).add(elements);
  return owned(Py_NewRef(Py_None));
}

Owned set_short_cuts(PyObject* all) {
  has_all_short_cuts = all == Py_True;
  return owned(Py_NewRef(Py_None));
}

}  // namespace

PyMethodDef patch_methods[] = {method<host_loops>("host_loops", METH_NOARGS),
                               method<swap_loop>("swap_loop"),
                               method<is_in_use>("is_in_use"),
                               method<count_loop>("count_loop"),
                               method<count_call>("count_call"),
                               method<set_short_cuts>("set_short_cuts", METH_O),
                               {}};

}  // namespace expsum::python
