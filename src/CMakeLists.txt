set(objects)

# The functions and their dispatch, which the drop-in library shares, need no C++ runtime library.
expsum_add_objects(expsum_dispatch dispatch.cpp)
expsum_without_runtime(expsum_dispatch)
set(function_objects $<TARGET_OBJECTS:expsum_dispatch>)
expsum_function_sources(function_sources src/targets/define_function.h EXPSUM_DEFINE_FUNCTION)
foreach(isa IN LISTS EXPSUM_TARGETS)
  expsum_add_kernel_objects(expsum_${isa} ${isa} ${function_sources})
  expsum_unify(expsum_${isa} ${EXPSUM_FUNCTIONS_PER_UNIT})
  expsum_without_runtime(expsum_${isa})
  list(APPEND function_objects $<TARGET_OBJECTS:expsum_${isa}>)
  expsum_add_kernel_objects(expsum_sums_${isa} ${isa} targets/sums.cpp)
  list(APPEND objects $<TARGET_OBJECTS:expsum_sums_${isa}>)
endforeach()

expsum_add_objects(expsum_interfaces
  checks.cpp functions.cpp parallel.cpp runtime.cpp c/functions.cpp c/status.cpp)
target_compile_definitions(expsum_interfaces PRIVATE EXPSUM_VERSION="${PROJECT_VERSION}")
expsum_add_objects(expsum_sums
  c/sums.cpp sums/calculus.cpp sums/erf_sum.cpp sums/exponential_sum.cpp sums/gaussian_sum.cpp
  sums/general_plan.cpp sums/geometric.cpp sums/log_sum.cpp sums/model.cpp sums/piecewise_sum.cpp
  sums/precise.cpp sums/reciprocal_sum.cpp sums/rules.cpp sums/wide.cpp
  c/whole_range.cpp fits/gaussian.cpp fits/linear.cpp fits/power.cpp fits/remez.cpp
  transforms/convolve.cpp transforms/gauss.cpp transforms/sort.cpp transforms/sweeps.cpp)
expsum_unify(expsum_sums)
foreach(part IN ITEMS expsum_interfaces expsum_sums)
  target_compile_definitions(${part} PRIVATE EXPSUM_$<IF:$<BOOL:${BUILD_SHARED_LIBS}>,SHARED,STATIC>_BUILD)
  list(APPEND objects $<TARGET_OBJECTS:${part}>)
endforeach()

add_library(expsum ${objects} ${function_objects})
add_library(expsum::expsum ALIAS expsum)
target_include_directories(expsum PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(expsum PUBLIC cxx_std_20)
set_target_properties(expsum PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION 0 LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
  ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}" RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(MINGW AND BUILD_SHARED_LIBS)  # From this, MSVC's lib makes an import library.
  target_link_options(expsum PRIVATE "LINKER:--output-def,${PROJECT_BINARY_DIR}/libexpsum.def")
endif()

# What a C or Fortran program must link besides the static library.
set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_ITEM runtime ${CMAKE_C_IMPLICIT_LINK_LIBRARIES})
set(EXPSUM_CXX_RUNTIME ${runtime} PARENT_SCOPE)
if(BUILD_SHARED_LIBS)
  expsum_export_only(expsum "${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
else()
  target_link_libraries(expsum INTERFACE "$<$<NOT:$<LINK_LANGUAGE:CXX>>:${runtime}>")
endif()

# For <expsum/highway-inl.h> and <expsum/xsimd.hpp>, which include the kernels.
add_library(expsum_registers INTERFACE)
add_library(expsum::registers ALIAS expsum_registers)
set_target_properties(expsum_registers PROPERTIES EXPORT_NAME registers)
target_include_directories(expsum_registers INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(expsum_registers SYSTEM INTERFACE "$<BUILD_INTERFACE:${EXPSUM_HIGHWAY_INCLUDE_DIR}>")
target_compile_options(expsum_registers INTERFACE ${EXPSUM_KERNEL_FLAGS})
target_link_libraries(expsum_registers INTERFACE expsum)

set(expsum_parallel_scope GLOBAL)
include(Parallel)

expsum_write_dropin_names("${PROJECT_BINARY_DIR}/generated/dropin_names.h")
if(EXPSUM_BUILD_DROPIN AND EXPSUM_SIMD_TARGETS)
  set(objects ${function_objects})
  macro(expsum_add_to_dropin target)
    expsum_without_runtime(${target})
    target_include_directories(${target} PRIVATE "${PROJECT_BINARY_DIR}/generated")
    list(APPEND objects $<TARGET_OBJECTS:${target}>)
  endmacro()

  expsum_add_objects(expsum_dropin_vml dropin/mkl_int.cpp dropin/vml.cpp)
  expsum_add_to_dropin(expsum_dropin_vml)
  foreach(bits IN LISTS EXPSUM_VECTOR_BITS)
    expsum_add_objects(expsum_dropin_${bits} dropin/sincos_symbols.cpp dropin/vector_symbols.cpp)
    expsum_pass_vectors(expsum_dropin_${bits} ${bits})
    expsum_add_to_dropin(expsum_dropin_${bits})
  endforeach()

  expsum_function_sources(register_sources src/dropin/define_registers.h EXPSUM_DEFINE_REGISTERS Libm)
  math(EXPR per_unit "2 * ${EXPSUM_FUNCTIONS_PER_UNIT}")
  set(narrowest_first ${EXPSUM_SIMD_TARGETS})
  list(REVERSE narrowest_first)
  foreach(isa bits IN ZIP_LISTS narrowest_first EXPSUM_SIMD_BITS)
    expsum_add_kernel_objects(expsum_dropin_${isa} ${isa} ${register_sources})
    expsum_unify(expsum_dropin_${isa} ${per_unit})
    if(EXPSUM_X86)  # One register has nothing to interleave, and its constants stay operands.
      target_compile_options(expsum_dropin_${isa} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-schedule-insns>)
    endif()
    expsum_pass_vectors(expsum_dropin_${isa} ${bits})
    expsum_add_to_dropin(expsum_dropin_${isa})
  endforeach()

  # It holds its own copy of the functions, so that preloading takes one file.
  add_library(expsum_dropin SHARED ${objects})
  add_library(expsum::dropin ALIAS expsum_dropin)
  set_target_properties(expsum_dropin PROPERTIES
    VERSION ${PROJECT_VERSION} SOVERSION 0 EXPORT_NAME dropin
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  # A C++ runtime library that came with the preload would shut out a plugin's newer one.
  target_link_options(expsum_dropin PRIVATE LINKER:--as-needed,--gc-sections)
  target_link_libraries(expsum_dropin PRIVATE ${CMAKE_DL_LIBS})
  expsum_export_only(expsum_dropin "${CMAKE_CURRENT_SOURCE_DIR}/dropin/exports.map")
endif()
