expsum_needs_all_functions("the tests")

# The tests' own code takes longer to optimise than to run.
add_compile_options(-O0)

find_package(Threads REQUIRED)
find_package(GTest QUIET)
find_path(GTEST_SOURCE_DIR src/gtest-all.cc PATHS /usr/src/googletest/googletest NO_CMAKE_FIND_ROOT_PATH)
if(NOT GTest_FOUND AND GTEST_SOURCE_DIR)  # For a platform that Debian has no build of it for.
  add_library(expsum_gtest STATIC "${GTEST_SOURCE_DIR}/src/gtest-all.cc")
  add_library(GTest::gtest ALIAS expsum_gtest)
  target_include_directories(expsum_gtest SYSTEM PUBLIC "${GTEST_SOURCE_DIR}/include" PRIVATE "${GTEST_SOURCE_DIR}")
elseif(NOT GTest_FOUND)
  expsum_leave_out("the tests" libgtest-dev)
  return()
endif()

# Runs a GoogleTest program once for each target. One that the processor lacks counts as skipped.
function(expsum_test_each_target program)
  foreach(isa IN LISTS EXPSUM_BUILT_TARGETS)
    add_test(NAME ${program}.${isa} COMMAND ${program} --gtest_brief=1)
    set_tests_properties(${program}.${isa} PROPERTIES ENVIRONMENT EXPSUM_TARGET=${isa} SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

# The programs that follow run under qemu with registers of 384 bits, which leave the last ones partly
# inactive. Without qemu, they take `needs` as an argument.
macro(expsum_run_with_sve)
  set(needs NEEDS sve)
  if(CMAKE_CROSSCOMPILING_EMULATOR)
    set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -cpu max,sve-default-vector-length=48)
    set(needs)
  endif()
endmacro()

add_library(expsum_test_main OBJECT support/main.cpp)
expsum_configure(expsum_test_main)
target_link_libraries(expsum_test_main PUBLIC expsum::expsum GTest::gtest Threads::Threads)

# The hashes alone, for scripts/test-avx512. Without MPFR, they still tie the results to tested ones.
expsum_add_program(pinned_bits_test EXCLUDE_FROM_ALL bits/pinned_bits_test.cpp)
target_link_libraries(pinned_bits_test PRIVATE expsum_test_main)
if(NOT TARGET expsum_measure)
  set_target_properties(pinned_bits_test PROPERTIES EXCLUDE_FROM_ALL FALSE)
  expsum_test_each_target(pinned_bits_test)
  return()
endif()
target_link_libraries(expsum_test_main PUBLIC expsum_measure)

expsum_add_program(expsum_tests
  bessel/bessel_test.cpp
  bits/pinned_bits_test.cpp
  c/c_interface_test.cpp c/c99_caller.c
  complex/complex_test.cpp complex/polar_test.cpp
  dispatch/targets_test.cpp
  distributions/distributions_test.cpp
  fits/fit_test.cpp
  functions/array_contract_test.cpp functions/exact_values_test.cpp functions/function_values_test.cpp
  functions/strided_test.cpp functions/several_arrays_test.cpp
  half/half_test.cpp
  headers/cpp_interface_test.cpp headers/tolerance_test.cpp
  parallel/parallel_test.cpp
  reductions/reductions_test.cpp
  rounding/rounding_test.cpp
  sums/exponential_sum_test.cpp sums/quadrature_test.cpp sums/sum_bounds_test.cpp
  sums/sum_interface_test.cpp sums/sum_modes_test.cpp
  tabulated/table_test.cpp
  transforms/density_test.cpp transforms/digits_test.cpp transforms/plane_test.cpp transforms/stream_test.cpp
  transforms/transform_test.cpp
  support/allocations.cpp support/paper.cpp support/subjects.cpp)
if(NOT BUILD_SHARED_LIBS)  # It calls what a shared library hides.
  target_sources(expsum_tests PRIVATE reductions/rows_test.cpp)
endif()
set_target_properties(expsum_tests PROPERTIES C_STANDARD 99)
expsum_unify(expsum_tests)
target_link_libraries(expsum_tests PRIVATE expsum_test_main expsum_rounded expsum::parallel)
expsum_test_each_target(expsum_tests)

expsum_add_program(first_use_test half/first_use_test.cpp support/allocations.cpp)
expsum_unify(first_use_test)
target_link_libraries(first_use_test PRIVATE expsum_test_main)
add_test(NAME half.first_use COMMAND first_use_test --gtest_brief=1)

expsum_add_kernel_objects(traits_test scalar kernels/traits_test.cpp)

# The main program for a client: a file of loops that tests/support/client.h describes.
add_library(run_client OBJECT EXCLUDE_FROM_ALL support/run_client.cpp)
expsum_configure(run_client)
target_link_libraries(run_client PUBLIC expsum_measure GTest::gtest)

foreach(folder IN ITEMS cmake dispatch headers parallel symbols)
  add_subdirectory(${folder})
endforeach()
option(EXPSUM_TEST_REGISTERS "Test the Highway header, which compiles every kernel again" ON)
if(EXPSUM_TEST_REGISTERS)
  add_subdirectory(registers)
endif()
if(TARGET expsum::math)
  add_subdirectory(loops)
endif()
if(TARGET expsum_dropin)
  add_subdirectory(dropin)
endif()
if(NOT CMAKE_CROSSCOMPILING AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)  # Neither depends on the library's compiler.
  add_subdirectory(portable)
  if(TARGET expsum_fortran)
    add_subdirectory(fortran)
  endif()
endif()
