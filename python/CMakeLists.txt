if(NOT EXPSUM_HAS_ALL_FUNCTIONS)
  message(FATAL_ERROR "The Python package needs EXPSUM_FUNCTIONS=all, but it is ${EXPSUM_FUNCTIONS}.")
endif()

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module NumPy)

Python_add_library(_core MODULE WITH_SOABI
  core/module.cpp core/calls.cpp core/density.cpp core/numba.cpp core/reductions.cpp core/streams.cpp core/sums.cpp
  core/tables.cpp core/ufuncs.cpp core/whole_range.cpp core/patch/swap.cpp)
expsum_configure(_core)
expsum_unify(_core)
set_target_properties(_core PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
install(TARGETS _core DESTINATION expsum)

target_compile_definitions(_core PRIVATE $<$<BOOL:${EXPSUM_PASSES_VECTORS}>:EXPSUM_WITH_ROUTES>)

set(objects)
foreach(isa IN LISTS EXPSUM_BUILT_TARGETS)
  expsum_add_kernel_objects(expsum_screens_${isa} ${isa} ../src/targets/screens.cpp)
  list(APPEND objects $<TARGET_OBJECTS:expsum_screens_${isa}>)
endforeach()

if(EXPSUM_X86 AND CMAKE_SIZEOF_VOID_P EQUAL 8 AND NOT WIN32)
  set(isa scalar)
  if(avx2 IN_LIST EXPSUM_BUILT_TARGETS)
    set(isa avx2)
  endif()
  expsum_add_kernel_objects(expsum_sparing ${isa} core/sparing.cpp)
  list(APPEND objects $<TARGET_OBJECTS:expsum_sparing>)
  target_compile_definitions(_core PRIVATE EXPSUM_WITH_SPARING_CALLS)
endif()

# As a library after expsum, so that inline functions are taken from files without a -m flag.
add_library(expsum_python_kernels STATIC ${objects})
target_link_libraries(_core PRIVATE expsum::expsum expsum_python_kernels Python::NumPy)
