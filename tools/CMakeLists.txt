expsum_find_library(MPFR::MPFR MPFR mpfr.h mpfr)
if(NOT TARGET MPFR::MPFR)
  expsum_leave_out("the accuracy tool, the tests and the benchmarks" libmpfr-dev)
  return()
endif()

add_library(expsum_measure STATIC
  accuracy/angles.cpp accuracy/bessels.cpp accuracy/catalog.cpp accuracy/draws.cpp accuracy/halves.cpp accuracy/laws.cpp
  accuracy/measure.cpp accuracy/measure_several.cpp accuracy/monotone.cpp accuracy/sample.cpp)
expsum_configure(expsum_measure)
expsum_unify(expsum_measure)
# No long search runs under the sanitizers. Only Clang builds this sooner without optimisation.
if(EXPSUM_LIBRARY_FLAGS AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  target_compile_options(expsum_measure PRIVATE -O0)
endif()
target_link_libraries(expsum_measure PUBLIC expsum::expsum MPFR::MPFR)

# Arb is part of FLINT from version 3 on, with its headers in FLINT's folder.
if(EXPSUM_HAS_ALL_FUNCTIONS AND NOT CMAKE_CROSSCOMPILING)
  find_path(ARB_INCLUDE_DIR acb_hypgeom.h PATH_SUFFIXES flint)
  find_library(ARB_LIBRARY NAMES flint-arb arb flint)
  find_library(FLINT_LIBRARY flint)
  if(ARB_INCLUDE_DIR AND ARB_LIBRARY AND FLINT_LIBRARY)
    target_include_directories(expsum_measure SYSTEM PRIVATE "${ARB_INCLUDE_DIR}")
    target_compile_definitions(expsum_measure PRIVATE EXPSUM_WITH_ARB)
    target_link_libraries(expsum_measure PRIVATE "${ARB_LIBRARY}" "${FLINT_LIBRARY}")
  else()
    expsum_leave_out("the references that MPFR lacks" "libflint-arb-dev, or libflint-dev 3")
  endif()
endif()

# For the demo and the benchmarks. As a library it is linked after their own objects.
if(EXPSUM_SIMD_TARGETS)
  add_library(expsum_register_loops STATIC EXCLUDE_FROM_ALL)
  foreach(bits IN LISTS EXPSUM_VECTOR_BITS)
    add_library(expsum_register_loop_${bits} OBJECT EXCLUDE_FROM_ALL registers/register_loop.cpp)
    expsum_configure(expsum_register_loop_${bits})
    expsum_pass_vectors(expsum_register_loop_${bits} ${bits})
    target_link_libraries(expsum_register_loops PRIVATE expsum_register_loop_${bits})
  endforeach()
endif()

expsum_needs_all_functions("the accuracy tool")

# For `scripts/report neon`, which builds it for aarch64.
if(TARGET expsum_register_loops)
  expsum_add_program(expsum_neon_calls EXCLUDE_FROM_ALL registers/neon_calls.cpp)
  target_link_libraries(expsum_neon_calls PRIVATE expsum_register_loops ${CMAKE_DL_LIBS})
endif()

expsum_add_program(expsum_accuracy accuracy/main.cpp)
target_link_libraries(expsum_accuracy PRIVATE expsum_measure)

expsum_add_program(expsum_half_truth accuracy/half_main.cpp)
target_link_libraries(expsum_half_truth PRIVATE expsum_measure)

if(EXPSUM_X86 AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  expsum_add_kernel_objects(expsum_unfused_objects avx2 accuracy/unfused.cpp)
  add_library(expsum_unfused SHARED $<TARGET_OBJECTS:expsum_unfused_objects>)
  target_link_libraries(expsum_accuracy PRIVATE expsum_unfused)
  target_compile_definitions(expsum_accuracy PRIVATE EXPSUM_WITH_UNFUSED)
endif()

expsum_add_kernel_objects(expsum_estimates scalar rounding/estimates.cpp)
add_library(expsum_rounded STATIC rounding/catalog.cpp rounding/search.cpp $<TARGET_OBJECTS:expsum_estimates>)
expsum_configure(expsum_rounded)
expsum_unify(expsum_rounded)
target_link_libraries(expsum_rounded PUBLIC expsum_measure)
expsum_add_program(expsum_rounding EXCLUDE_FROM_ALL rounding/main.cpp)
target_link_libraries(expsum_rounding PRIVATE expsum_rounded)

expsum_add_program(expsum_tabulate figures/tabulate.cpp)
target_link_libraries(expsum_tabulate PRIVATE expsum_measure)

add_executable(expsum_record EXCLUDE_FROM_ALL prove/record/main.cpp prove/record/pieces.cpp prove/record/tracked.cpp)
expsum_configure(expsum_record)
expsum_unify(expsum_record)
target_include_directories(expsum_record SYSTEM PRIVATE ${EXPSUM_HIGHWAY_INCLUDE_DIR})
target_compile_definitions(expsum_record PRIVATE HWY_COMPILE_ONLY_EMU128)
target_link_libraries(expsum_record PRIVATE expsum::expsum)

# Its own <hwy/highway.h> makes the kernels print their operations, for the portable header.
add_executable(expsum_trace EXCLUDE_FROM_ALL portable/trace/main.cpp)
expsum_configure(expsum_trace)
target_compile_options(expsum_trace PRIVATE -O0)
target_include_directories(expsum_trace PRIVATE portable/trace)
