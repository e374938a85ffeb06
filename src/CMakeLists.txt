# The kernels and their dispatch, which the drop-in library shares, need no C++ runtime library.
expsum_function_sources(kernel_sources arrays ${EXPSUM_LISTED_FUNCTIONS})
foreach(group IN ITEMS reductions sums tables)
  if(group IN_LIST EXPSUM_BUILT_FUNCTIONS)
    list(APPEND kernel_sources targets/${group}.cpp)
  endif()
endforeach()
set(function_objects)
foreach(isa IN LISTS EXPSUM_BUILT_TARGETS)
  expsum_add_kernel_objects(expsum_${isa} ${isa} ${kernel_sources})
  expsum_unify(expsum_${isa} ${EXPSUM_UNIT_SIZE})
  expsum_without_runtime(expsum_${isa})
  list(APPEND function_objects $<TARGET_OBJECTS:expsum_${isa}>)
endforeach()
expsum_add_objects(expsum_dispatch dispatch.cpp processor.cpp)
expsum_unify(expsum_dispatch)
expsum_without_runtime(expsum_dispatch)
list(APPEND function_objects $<TARGET_OBJECTS:expsum_dispatch>)

set(linkage EXPSUM_$<IF:$<BOOL:${BUILD_SHARED_LIBS}>,SHARED,STATIC>_BUILD)
include(vectors/Vectors.cmake)

set(objects)
set(parts expsum_interfaces)
expsum_add_objects(expsum_interfaces
  checks.cpp parallel.cpp runtime.cpp c/status.cpp generated/c_functions.cpp generated/functions.cpp)
target_compile_definitions(expsum_interfaces PRIVATE EXPSUM_VERSION="${PROJECT_VERSION}")
if(reductions IN_LIST EXPSUM_BUILT_FUNCTIONS)
  target_sources(expsum_interfaces PRIVATE reductions.cpp c/reductions.cpp)
endif()
if(sums IN_LIST EXPSUM_BUILT_FUNCTIONS)
  list(APPEND parts expsum_sums)
  expsum_add_objects(expsum_sums
    c/sums.cpp sums/calculus.cpp sums/erf_sum.cpp sums/exponential_sum.cpp sums/gaussian_sum.cpp
    sums/general_plan.cpp sums/geometric.cpp sums/log_sum.cpp sums/model.cpp sums/piecewise_sum.cpp
    sums/precise.cpp sums/reciprocal_sum.cpp sums/rules.cpp sums/wide.cpp
    c/convolver.cpp c/whole_range.cpp fits/gaussian.cpp fits/linear.cpp fits/power.cpp fits/remez.cpp
    transforms/boxes.cpp transforms/convolve.cpp transforms/expansions.cpp transforms/gauss.cpp transforms/groups.cpp
    transforms/line.cpp transforms/plane.cpp transforms/sort.cpp transforms/stream.cpp transforms/sweeps.cpp)
  if(exp IN_LIST EXPSUM_BUILT_FUNCTIONS AND log IN_LIST EXPSUM_BUILT_FUNCTIONS)
    target_sources(expsum_sums PRIVATE
      density/cells.cpp density/cloud.cpp density/entry.cpp density/estimate.cpp density/near_sums.cpp)
  endif()
endif()
if(tables IN_LIST EXPSUM_BUILT_FUNCTIONS)
  list(APPEND parts expsum_tables)
  expsum_add_objects(expsum_tables
    c/table.cpp tabulated/derivative.cpp tabulated/file.cpp tabulated/integral.cpp tabulated/inverse.cpp
    tabulated/pieces.cpp tabulated/problem.cpp tabulated/refinement.cpp tabulated/table.cpp
    tabulated/tabulation.cpp tabulated/tails.cpp tabulated/trials.cpp)
endif()
if(half IN_LIST EXPSUM_BUILT_FUNCTIONS)
  list(APPEND parts expsum_halves)
  expsum_add_objects(expsum_halves generated/halves.cpp half/function.cpp)
  # There a variable with a section of its own would have its zeros stored in the file.
  target_compile_options(expsum_halves PRIVATE $<$<BOOL:${MINGW}>:-fno-data-sections>)
endif()
foreach(part IN LISTS parts)
  expsum_unify(${part})
  target_compile_definitions(${part} PRIVATE ${linkage})
  list(APPEND objects $<TARGET_OBJECTS:${part}>)
endforeach()

# A C program with a plain loop needs this file of the static library, and none that uses C++'s runtime.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT SKBUILD)
  expsum_add_objects(expsum_scalars generated/scalars.cpp)
  expsum_without_runtime(expsum_scalars)
  target_compile_definitions(expsum_scalars PRIVATE ${linkage})
  list(PREPEND objects $<TARGET_OBJECTS:expsum_scalars>)
endif()

# In this order, a linker takes shared inline functions from files without a -m flag.
add_library(expsum ${narrow_symbols} ${objects} ${function_objects} ${wide_symbols} ${register_objects})
add_library(expsum::expsum ALIAS expsum)
set(public_headers $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(expsum PUBLIC ${public_headers})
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

# For files whose <math.h> and <cmath> are to be <expsum/math.h>.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_library(expsum_math INTERFACE)
  add_library(expsum::math ALIAS expsum_math)
  set_target_properties(expsum_math PROPERTIES EXPORT_NAME math)
  target_include_directories(expsum_math SYSTEM INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include/expsum/libm> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/expsum/libm>)
  target_compile_options(expsum_math INTERFACE "$<$<COMPILE_LANGUAGE:C,CXX>:${EXPSUM_MATH_FLAGS}>")
  if(EXPSUM_X86)  # Without the second flag, an unused table of names would get libmvec loaded.
    target_compile_options(expsum_math INTERFACE
      "$<$<OR:$<COMPILE_LANG_AND_ID:C,Clang>,$<COMPILE_LANG_AND_ID:CXX,Clang>>:-fveclib=libmvec;-fno-addrsig>")
  endif()
  # A target keeps the standard that it has set. One that has set none gets C++20, for the other headers.
  target_link_libraries(expsum_math INTERFACE $<LINK_ONLY:expsum>)
  target_include_directories(expsum_math INTERFACE ${public_headers})
  target_compile_features(expsum_math INTERFACE $<$<STREQUAL:$<TARGET_PROPERTY:CXX_STANDARD>,>:cxx_std_20>)
endif()

set(expsum_parallel_scope GLOBAL)
include(Parallel)

if(EXPSUM_BUILD_DROPIN AND EXPSUM_SIMD_TARGETS)
  add_subdirectory(dropin)
  target_link_libraries(expsum_math INTERFACE $<$<LINK_LANGUAGE:Fortran>:expsum_fortran>)
endif()
