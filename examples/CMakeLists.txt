# Every example checks its own results, and runs as a test.
function(expsum_add_example name source)
  expsum_add_program(${name} ${source})
  target_link_libraries(${name} PRIVATE ${ARGN})
  add_test(NAME example.${name} COMMAND ${name})
endfunction()

expsum_find_library(SLEEF::SLEEF SLEEF sleef.h sleef)
if(NOT TARGET SLEEF::SLEEF OR NOT TARGET expsum_measure)
  expsum_leave_out("the erf demo" "libsleef-dev or libmpfr-dev")
elseif(erf IN_LIST EXPSUM_BUILT_FUNCTIONS AND TARGET expsum_register_loops)
  expsum_add_example(erf_demo erf_demo.cpp expsum_measure expsum_register_loops SLEEF::SLEEF)
endif()

expsum_needs_all_functions("the other examples")

expsum_add_example(basics basics.cpp)
expsum_add_example(three_arrays three_arrays.cpp)
expsum_add_example(complex complex.cpp)
expsum_add_example(rounded rounded.cpp)
expsum_add_example(scores scores.cpp)
expsum_add_example(stream stream.cpp)
expsum_add_example(sums sums.cpp)
expsum_add_example(table table.cpp)
expsum_add_example(whole_range whole_range.cpp)
expsum_add_example(threads threads.cpp expsum::parallel)
expsum_add_example(from_c from_c.c)
expsum_add_example(chaos chaos.c m)

expsum_add_example(highway_loop highway_loop.cpp expsum::registers)
target_include_directories(highway_loop SYSTEM PRIVATE ${EXPSUM_HIGHWAY_INCLUDE_DIR})

find_path(XSIMD_INCLUDE_DIR xsimd/xsimd.hpp)
if(XSIMD_INCLUDE_DIR AND NOT CMAKE_CROSSCOMPILING)
  # With these flags the kernels are inlined; without them the library is called.
  expsum_add_example(xsimd_loop xsimd_loop.cpp expsum::registers)
  expsum_add_example(xsimd_loop_native xsimd_loop.cpp expsum::registers)
  target_compile_options(xsimd_loop_native PRIVATE -march=native)
  foreach(name IN ITEMS xsimd_loop xsimd_loop_native)
    target_include_directories(${name} SYSTEM PRIVATE "${XSIMD_INCLUDE_DIR}" ${EXPSUM_HIGHWAY_INCLUDE_DIR})
  endforeach()
elseif(NOT XSIMD_INCLUDE_DIR)
  expsum_leave_out("the xsimd example" libxsimd-dev)
endif()

if(TARGET expsum::math)
  expsum_add_example(conditions "conditions/main.cpp;conditions/loops.cpp" expsum::math)
  target_compile_options(conditions PRIVATE -fno-trapping-math -fopenmp-simd
    $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>)  # Without AVX it warns of the sum that stays scalar.
endif()

find_package(Eigen3 QUIET NO_MODULE)
if(TARGET Eigen3::Eigen AND TARGET expsum::math)
  expsum_add_example(black_scholes "black_scholes/main.cpp;black_scholes/loop.cpp;black_scholes/eigen.cpp;black_scholes/blocks.cpp"
    expsum::math Eigen3::Eigen)
elseif(TARGET expsum::math)
  expsum_leave_out("the Black-Scholes example" libeigen3-dev)
endif()

if(CMAKE_CROSSCOMPILING)
  return()
endif()
include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  add_executable(from_fortran ../include/expsum/expsum.f90 from_fortran.f90)
  target_link_libraries(from_fortran PRIVATE expsum::expsum)
  set_target_properties(from_fortran PROPERTIES LINKER_LANGUAGE Fortran)
  add_test(NAME example.from_fortran COMMAND from_fortran)
else()
  unset(CMAKE_Fortran_COMPILER CACHE)  # Look again next time.
  expsum_leave_out("the Fortran example" gfortran)
endif()
