// Swaps the loops of NumPy's and SciPy's ufuncs for ours, and back. _patch.py holds the lock.

#include <array>
#include <atomic>
#include <string_view>

#include "python/core/methods.h"
#include "python/core/patch/complex_loops.h"
#include "python/core/patch/host_loops.h"
#include "python/core/patch/hosts.h"

namespace expsum::python {
namespace {

// One for each loop that can be replaced: NumPy passes the old loop's data, so we can pass none.
// Another thread may still be in our loop when the old one is put back, so nothing here is cleared.
struct Slot {
  std::atomic<PyUFuncGenericFunction> original = nullptr;
  std::atomic<bool> is_reached = false;  // Whether NumPy has called our loop since the swap.
};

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

// Of SciPy's ufuncs, these have nothing to say where our kernels take their short path. Nor has any
// of NumPy's.
constexpr std::array<std::string_view, 7> kAlikeOnShortPath = {"gammaln", "gamma", "psi",  "expit",
                                                               "dawsn",   "erfi",  "logit"};

template <class Host, class T, const auto& kFunction>
struct Replacement {
  static inline Slot slot;

  static void loop(char** args, const npy_intp* count, const npy_intp* steps, void* data) {
    if (!slot.is_reached.load(std::memory_order_relaxed)) {
      slot.is_reached.store(true, std::memory_order_relaxed);
    }
    constexpr bool kIsScipy = Host::kModule != "numpy";
    constexpr bool kDiffers = kIsScipy && std::ranges::count(kAlikeOnShortPath, Host::kName) == 0;
    const HostLoop host = {slot.original, data,     Host::kInputs,
                           kIsScipy,      kDiffers, Host::kName == "logaddexp"};
    if constexpr (Host::kName == "power") {
      if (*count == 0 || has_short_cut<T>(args, steps)) {
        return host.function(args, count, steps, data);
      }
    }
    stand_in(kFunction, host, args, *count, steps);
  }
};

struct Loop {
  std::string_view module;
  std::string_view name;
  int inputs;
  int type;
  PyUFuncGenericFunction ours;
  Slot& slot;
};

template <class Host, class T, const auto& kFunction>
Loop loop_of(int type) {
  using Ours = Replacement<Host, T, kFunction>;
  return {Host::kModule, Host::kName, Host::kInputs, type, Ours::loop, Ours::slot};
}

#define EXPSUM_LOOPS_OF(Host, name, wide, narrow)               \
  loop_of<hosts::Host, double, detail::for_double::name>(wide), \
      loop_of<hosts::Host, float, detail::for_float::name>(narrow),
#define EXPSUM_REAL_LOOPS(Host, name) EXPSUM_LOOPS_OF(Host, name, NPY_DOUBLE, NPY_FLOAT)
#define EXPSUM_COMPLEX_LOOPS(Host, name) EXPSUM_LOOPS_OF(Host, name, NPY_CDOUBLE, NPY_CFLOAT)
const std::array kLoops = {EXPSUM_HOST_LIST(EXPSUM_REAL_LOOPS) EXPSUM_REAL_LOOPS(
    SciPy_voigt_profile, voigt) EXPSUM_COMPLEX_HOST_LIST(EXPSUM_COMPLEX_LOOPS)};

Owned host_loops(PyObject* /*unused*/) {
  Owned list = owned(PyList_New(std::ssize(kLoops)));
  Py_ssize_t index = 0;
  for (const Loop& loop : kLoops) {
    const Owned type = owned(reinterpret_cast<PyObject*>(PyArray_DescrFromType(loop.type)));
    PyList_SetItem(
        list.get(), index++,
        owned(Py_BuildValue("ssO", loop.module.data(), loop.name.data(), type.get())).release());
  }
  return list;
}

// The loop that the ufunc has for these types, or null.
PyUFuncGenericFunction current_loop(const PyUFuncObject& ufunc, const Loop& loop) {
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
  const Loop& loop = kLoops.at(static_cast<std::size_t>(index));
  const PyUFuncGenericFunction current = current_loop(*ufunc, loop);
  // A loop that someone else has put in after ours is theirs to take out.
  if (current != nullptr && (current == loop.ours) != (wanted != 0)) {
    if (wanted != 0) {
      loop.slot.original = current;
      loop.slot.is_reached = false;
    }
    const std::array signature = {loop.type, loop.type, loop.type, loop.type};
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
  const Loop& loop = kLoops.at(static_cast<std::size_t>(index));
  return owned(
      PyBool_FromLong(current_loop(*ufunc, loop) == loop.ours && loop.slot.is_reached ? 1 : 0));
}

Owned set_short_cuts(PyObject* all) {
  has_all_short_cuts = all == Py_True;
  return owned(Py_NewRef(Py_None));
}

}  // namespace

PyMethodDef patch_methods[] = {method<host_loops>("host_loops", METH_NOARGS),
                               method<swap_loop>("swap_loop"),
                               method<is_in_use>("is_in_use"),
                               method<set_short_cuts>("set_short_cuts", METH_O),
                               {}};

}  // namespace expsum::python
