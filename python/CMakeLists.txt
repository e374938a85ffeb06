if(NOT EXPSUM_HAS_ALL_FUNCTIONS)
  message(FATAL_ERROR "The Python package needs EXPSUM_FUNCTIONS=all, but it is ${EXPSUM_FUNCTIONS}.")
endif()

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module NumPy)

Python_add_library(_core MODULE WITH_SOABI
  core/module.cpp core/calls.cpp core/reductions.cpp core/rounded.cpp core/streams.cpp core/sums.cpp core/ufuncs.cpp
  core/whole_range.cpp core/density/density.cpp core/density/cells.cpp core/density/cloud.cpp core/density/near_sums.cpp
  core/numba/symbols.cpp core/patch/swap.cpp)
expsum_configure(_core)
expsum_unify(_core)
set_target_properties(_core PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
install(TARGETS _core DESTINATION expsum)

set(objects)
foreach(isa IN LISTS EXPSUM_BUILT_TARGETS)
  expsum_add_kernel_objects(expsum_suspects_${isa} ${isa} core/patch/suspects.cpp)
  list(APPEND objects $<TARGET_OBJECTS:expsum_suspects_${isa}>)
endforeach()

# What Numba's vectorised loops call.
set(widths)
if(EXPSUM_PASSES_VECTORS)
  list(JOIN EXPSUM_VECTOR_BITS , widths)
  foreach(bits IN LISTS EXPSUM_VECTOR_BITS)
    expsum_add_objects(expsum_numba_${bits} core/numba/registers.cpp)
    expsum_pass_vectors(expsum_numba_${bits} ${bits})
    list(APPEND objects $<TARGET_OBJECTS:expsum_numba_${bits}>)
  endforeach()
endif()
target_compile_definitions(_core PRIVATE EXPSUM_REGISTER_BITS=${widths})

# As a library after expsum, so that inline functions are taken from files without a -m flag.
add_library(expsum_python_kernels STATIC ${objects})
target_link_libraries(_core PRIVATE expsum::expsum expsum_python_kernels expsum::expsum Python::NumPy)
