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
  foreach(isa IN LISTS EXPSUM_TARGETS)
    add_test(NAME ${program}.${isa} COMMAND ${program} --gtest_brief=1)
    set_tests_properties(${program}.${isa} PROPERTIES ENVIRONMENT EXPSUM_TARGET=${isa} SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

add_library(expsum_test_main OBJECT main.cpp)
expsum_configure(expsum_test_main)
target_link_libraries(expsum_test_main PUBLIC expsum::expsum GTest::gtest Threads::Threads)

if(NOT TARGET expsum_measure)  # Without MPFR, the hashes still tie the results to tested ones.
  expsum_add_program(pinned_bits_test pinned_bits_test.cpp)
  target_link_libraries(pinned_bits_test PRIVATE expsum_test_main)
  expsum_test_each_target(pinned_bits_test)
  return()
endif()
target_link_libraries(expsum_test_main PUBLIC expsum_measure)

expsum_add_program(expsum_tests
  array_contract_test.cpp c_interface_test.cpp c99_caller.c cpp_interface_test.cpp
  exact_values_test.cpp exponential_sum_test.cpp fit_test.cpp function_values_test.cpp
  pinned_bits_test.cpp quadrature_test.cpp
  sum_bounds_test.cpp sum_interface_test.cpp sum_modes_test.cpp three_arrays_test.cpp transform_test.cpp
  support/allocations.cpp support/paper.cpp support/subjects.cpp)
set_target_properties(expsum_tests PROPERTIES C_STANDARD 99)
expsum_unify(expsum_tests)
target_link_libraries(expsum_tests PRIVATE expsum_test_main expsum::parallel)
expsum_test_each_target(expsum_tests)

expsum_add_program(first_call first_call.cpp)
target_link_libraries(first_call PRIVATE Threads::Threads)
function(expsum_test_first_call name value expected)
  add_test(NAME first_call.${name} COMMAND first_call)
  set_tests_properties(first_call.${name} PROPERTIES ENVIRONMENT "EXPSUM_TARGET=${value}" PASS_REGULAR_EXPRESSION "^${expected}\r?\n$")
endfunction()
expsum_test_first_call(takes_the_best_target "" "[a-z0-9]+ is the best")
expsum_test_first_call(ignores_letter_case ScAlAr "scalar is [a-z ]+")
set(foreign avx2)
if(EXPSUM_X86)
  set(foreign neon)
endif()
set(one_warning "expsum: EXPSUM_TARGET=[a-z0-9]+ is not a target[^\n]+\n[a-z0-9]+ is the best")
expsum_test_first_call(warns_once_of_an_unknown_target sse9 "${one_warning}")
expsum_test_first_call(warns_once_of_a_foreign_target ${foreign} "${one_warning}")

expsum_add_program(using_namespace using_namespace.cpp)
if(UNIX)  # It tells the C library by errno, which that of Windows does not always set.
  add_test(NAME using_namespace COMMAND using_namespace)
endif()

# qemu-user cannot start a thread in the forked child of a program that has several.
find_package(OpenMP QUIET COMPONENTS CXX)
if(TARGET OpenMP::OpenMP_CXX AND UNIX AND NOT CMAKE_CROSSCOMPILING)
  expsum_add_program(after_fork after_fork.cpp)
  target_link_libraries(after_fork PRIVATE expsum::parallel)
  add_test(NAME after_fork.our_threads COMMAND after_fork ours)
  add_test(NAME after_fork.its_own_threads COMMAND after_fork own)
endif()

if(NOT CMAKE_CROSSCOMPILING AND NOT EXPSUM_LIBRARY_FLAGS AND UNIX)
  find_package(Eigen3 QUIET NO_MODULE)
  if(TARGET Eigen3::Eigen)
    expsum_add_program(containers_test containers_test.cpp)
    target_link_libraries(containers_test PRIVATE expsum_test_main expsum::parallel Eigen3::Eigen)
    add_test(NAME containers_test COMMAND containers_test --gtest_brief=1)
  else()
    expsum_leave_out("the tests of containers" libeigen3-dev)
  endif()

  expsum_add_program(bare_program headers/bare_program.cpp)
  target_compile_options(bare_program PRIVATE -fno-exceptions)
  target_link_libraries(bare_program PRIVATE expsum::parallel expsum::registers)
  add_test(NAME headers.need_no_exceptions_and_survive_macros COMMAND bare_program)
  add_test(NAME headers.suit_other_compilers COMMAND "${CMAKE_COMMAND}" -DCXX=${CMAKE_CXX_COMPILER}
    -DINCLUDE=${PROJECT_SOURCE_DIR}/include -P "${CMAKE_CURRENT_SOURCE_DIR}/headers/check.cmake")
  add_test(NAME cmake.refuses_by_name COMMAND "${CMAKE_COMMAND}" -DSOURCE=${PROJECT_SOURCE_DIR}
    -DBINARY=${CMAKE_CURRENT_BINARY_DIR}/refused -P "${CMAKE_CURRENT_SOURCE_DIR}/refusals.cmake")
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux AND CMAKE_BUILD_TYPE STREQUAL Release AND NOT BUILD_SHARED_LIBS AND NOT EXPSUM_LIBRARY_FLAGS)
  expsum_add_program(erf_only erf_only.cpp)
  target_link_options(erf_only PRIVATE -s LINKER:--gc-sections,-z,max-page-size=4096)
  add_test(NAME erf_only.runs COMMAND erf_only)
  add_test(NAME erf_only.is_under_200_KiB COMMAND find $<TARGET_FILE:erf_only> -size -200k)
  set_tests_properties(erf_only.is_under_200_KiB PROPERTIES PASS_REGULAR_EXPRESSION erf_only)
endif()

option(EXPSUM_TEST_REGISTERS "Test the Highway header, which compiles every kernel again" ON)
if(EXPSUM_TEST_REGISTERS)
  expsum_add_program(registers_test registers_test.cpp registers_loops.cpp)
  target_link_libraries(registers_test PRIVATE expsum_test_main expsum::registers)
  target_include_directories(registers_test SYSTEM PRIVATE ${EXPSUM_HIGHWAY_INCLUDE_DIR})
  set_source_files_properties(registers_loops.cpp PROPERTIES COMPILE_OPTIONS "-O2;-ffast-math;-ffp-contract=fast")
  expsum_test_each_target(registers_test)
endif()

if(TARGET expsum_dropin)
  add_subdirectory(dropin)
endif()

# The lists are for x86-64 and aarch64. To accept a new symbol, run the command with -DUPDATE=ON.
function(expsum_test_symbols library list)
  add_test(NAME symbols.${library} COMMAND "${CMAKE_COMMAND}" -DNM=${CMAKE_NM} -DLIBRARY=$<TARGET_FILE:${library}>
    -DLIST=${CMAKE_CURRENT_SOURCE_DIR}/symbols/${list} -P "${CMAKE_CURRENT_SOURCE_DIR}/symbols/compare.cmake")
endfunction()
if(BUILD_SHARED_LIBS AND EXPSUM_SIMD_TARGETS AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  expsum_test_symbols(expsum expsum.txt)
endif()
if(TARGET expsum_dropin)
  expsum_test_symbols(expsum_dropin dropin-$<IF:$<BOOL:${EXPSUM_X86}>,x86_64,aarch64>.txt)
endif()
