find_path(XSIMD_INCLUDE_DIR xsimd/xsimd.hpp)
find_path(BOOST_MATH_INCLUDE_DIR boost/math/special_functions/erf.hpp)
expsum_find_library(SLEEF::SLEEF SLEEF sleef.h sleef)
if(NOT TARGET expsum_measure)
  return()
elseif(NOT XSIMD_INCLUDE_DIR OR NOT BOOST_MATH_INCLUDE_DIR OR NOT TARGET SLEEF::SLEEF)
  expsum_leave_out("the benchmarks" "one of libsleef-dev, libxsimd-dev and libboost-math-dev")
  return()
endif()

include_directories("${PROJECT_BINARY_DIR}/generated")

add_library(expsum_bench_common OBJECT functions.cpp harness.cpp main.cpp sums.cpp symbols.cpp vml.cpp)
expsum_configure(expsum_bench_common)
expsum_unify(expsum_bench_common)
target_link_libraries(expsum_bench_common PUBLIC expsum_measure expsum::parallel ${CMAKE_DL_LIBS})
target_compile_definitions(expsum_bench_common PRIVATE EXPSUM_SLEEF_FILE="${SLEEF_LIBRARY}")
if(TARGET expsum_dropin)
  target_compile_definitions(expsum_bench_common PRIVATE EXPSUM_DROPIN_FILE="$<TARGET_FILE:expsum_dropin>")
endif()

if(MKL_ROOT)
  expsum_find_mkl(rt)
  target_link_libraries(expsum_bench_common PUBLIC MKL::rt)
  target_compile_definitions(expsum_bench_common PRIVATE EXPSUM_WITH_VML)
endif()

# One program for each target, so that inline code built for one never runs in place of another's.
set(flags_avx512 -march=skylake-avx512 -mprefer-vector-width=512 -maes -mpclmul)
set(flags_avx2 -march=haswell -maes -mpclmul)
foreach(isa IN LISTS EXPSUM_TARGETS)
  expsum_add_program(expsum_bench_${isa} peers.cpp)
  target_compile_options(expsum_bench_${isa} PRIVATE ${flags_${isa}} -ffp-contract=fast
    # GCC 12 warns about its own AVX-512 intrinsics where the peers use them.
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized;-Wno-maybe-uninitialized;-Wno-ignored-attributes>")
  target_compile_definitions(expsum_bench_${isa} PRIVATE EXPSUM_BENCH_TARGET="${isa}")
  target_include_directories(expsum_bench_${isa} SYSTEM PRIVATE
    "${XSIMD_INCLUDE_DIR}" "${BOOST_MATH_INCLUDE_DIR}" ${EXPSUM_HIGHWAY_INCLUDE_DIR})
  target_link_libraries(expsum_bench_${isa} PRIVATE expsum_bench_common SLEEF::SLEEF)
  if(TARGET expsum_dropin)
    # The programs load it. With Ninja, a dependency of the object library would not get it built.
    add_dependencies(expsum_bench_${isa} expsum_dropin)
  endif()
  if(flags_${isa})
    target_link_libraries(expsum_bench_${isa} PRIVATE mvec)
  endif()
endforeach()
