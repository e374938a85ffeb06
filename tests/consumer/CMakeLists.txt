# A project outside the checkout. It takes expsum by FetchContent if EXPSUM_GIT_URL is set, and from an
# installation otherwise. EXPSUM_CHECKOUT is where it finds its own sources.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES C CXX)

if(EXPSUM_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(expsum GIT_REPOSITORY "${EXPSUM_GIT_URL}" GIT_TAG "${EXPSUM_GIT_TAG}")
  FetchContent_MakeAvailable(expsum)
  foreach(unwanted IN ITEMS expsum_tests expsum_measure expsum_dropin expsum_bench_common basics)
    if(TARGET ${unwanted})
      message(FATAL_ERROR "a subproject should build only the library, but has ${unwanted}")
    endif()
  endforeach()
else()
  find_package(expsum 0.1 REQUIRED)
endif()

enable_testing()
function(add_consumer source)
  get_filename_component(name ${source} NAME_WE)
  configure_file("${EXPSUM_CHECKOUT}/${source}" ${source} COPYONLY)
  add_executable(${name} "${PROJECT_BINARY_DIR}/${source}")
  target_link_libraries(${name} PRIVATE ${ARGN})
  add_test(NAME ${name} COMMAND ${name})
endfunction()

add_consumer(examples/from_c.c expsum::expsum)
add_consumer(examples/threads.cpp expsum::parallel)
add_consumer(examples/highway_loop.cpp expsum::registers)

find_package(Eigen3 REQUIRED NO_MODULE)
file(COPY "${EXPSUM_CHECKOUT}/examples/black_scholes" DESTINATION examples)
file(GLOB sources "${PROJECT_BINARY_DIR}/examples/black_scholes/*.cpp")
add_executable(black_scholes ${sources})
target_link_libraries(black_scholes PRIVATE expsum::math)
target_link_libraries(black_scholes PRIVATE Eigen3::Eigen)
add_test(NAME black_scholes COMMAND black_scholes)

add_consumer(tests/consumer/older_standard.cpp expsum::math)
set_target_properties(older_standard PROPERTIES CXX_STANDARD 17)

find_package(GTest REQUIRED)
file(COPY "${EXPSUM_CHECKOUT}/tests/bits" DESTINATION tests)  # It includes the files beside it.
add_consumer(tests/bits/pinned_bits_test.cpp expsum::expsum GTest::gtest_main)
foreach(target IN ITEMS avx2 scalar)
  add_test(NAME pinned_bits_test.${target} COMMAND pinned_bits_test)
  set_tests_properties(pinned_bits_test.${target} PROPERTIES ENVIRONMENT EXPSUM_TARGET=${target})
endforeach()
