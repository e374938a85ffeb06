expsum_add_program(dropin_test dropin_test.cpp)
target_link_libraries(dropin_test PRIVATE expsum_test_main ${CMAKE_DL_LIBS})
foreach(bits IN LISTS EXPSUM_VECTOR_BITS)
  add_library(dropin_call_${bits} OBJECT call.cpp)
  expsum_configure(dropin_call_${bits})
  expsum_pass_vectors(dropin_call_${bits} ${bits})
  target_link_libraries(dropin_test PRIVATE dropin_call_${bits})
endforeach()
add_dependencies(dropin_test expsum_dropin)
target_compile_definitions(dropin_test PRIVATE
  EXPSUM_DROPIN_FILE="$<TARGET_FILE:expsum_dropin>"
  EXPSUM_SYMBOL_LIST="${PROJECT_SOURCE_DIR}/tests/symbols/dropin-${EXPSUM_ARCHITECTURE}.txt")
expsum_test_each_target(dropin_test)

add_test(NAME dropin.needs_the_c_library_only COMMAND "${CMAKE_COMMAND}" -DOBJDUMP=${CMAKE_OBJDUMP}
  -DLIBRARY=$<TARGET_FILE:expsum_dropin> -P "${CMAKE_CURRENT_SOURCE_DIR}/needs.cmake")

add_executable(vml_strides vml_strides_client.c)
expsum_configure(vml_strides)
target_link_libraries(vml_strides PRIVATE expsum::dropin)
add_test(NAME vml.strides_without_mkl COMMAND vml_strides)

# expsum_test_client(NAME SOURCE RELINKED [PEER ...] [NEEDS cpu_flag] [OPTIONS ...]) builds a client
# that knows nothing of expsum, and runs it relinked. With the library that it was written for, it
# also runs as it is and with the drop-in preloaded. run_client.cpp explains the words.
function(expsum_test_client name source relinked)
  cmake_parse_arguments(PARSE_ARGV 3 arg "" NEEDS "PEER;OPTIONS")
  add_library(${name}_loops OBJECT ${source})
  target_compile_options(${name}_loops PRIVATE ${arg_OPTIONS})
  target_include_directories(${name}_loops PRIVATE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/include")
  target_link_libraries(${name}_loops PRIVATE ${arg_PEER})
  add_executable(${name}_relinked $<TARGET_OBJECTS:${name}_loops>)
  target_link_options(${name}_relinked PRIVATE LINKER:--as-needed)
  target_link_libraries(${name}_relinked PRIVATE run_client expsum::dropin ${arg_PEER})
  add_test(NAME ${name}.relinked COMMAND ${name}_relinked ${relinked} ${arg_NEEDS})
  set(tests ${name}.relinked)
  if(arg_PEER)
    add_executable(${name}_plain $<TARGET_OBJECTS:${name}_loops>)
    target_link_libraries(${name}_plain PRIVATE run_client ${arg_PEER})
    add_test(NAME ${name}.plain COMMAND ${name}_plain differs ${arg_NEEDS})
    add_test(NAME ${name}.preloaded COMMAND ${name}_plain same ${arg_NEEDS})
    set_tests_properties(${name}.preloaded PROPERTIES ENVIRONMENT LD_PRELOAD=$<TARGET_FILE:expsum_dropin>)
    list(APPEND tests ${name}.plain ${name}.preloaded)
  endif()
  set_tests_properties(${tests} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

function(expsum_test_coverage name peer count wanted ours)
  add_test(NAME dropin.covers_${name} COMMAND "${CMAKE_COMMAND}" -DNM=${CMAKE_NM} -DCOUNT=${count}
    -DLIBRARY=$<TARGET_FILE:expsum_dropin> -DPEER=${peer} -DWANTED=${wanted} -DOURS=${ours}
    -P "${CMAKE_CURRENT_SOURCE_DIR}/covers.cmake")
endfunction()

set(vectorising -O3 -ffast-math -fopenmp-simd -fno-builtin-sincos -fno-builtin-sincosf)
if(NOT EXPSUM_X86)
  if(CMAKE_C_COMPILER_ID STREQUAL GNU)
    expsum_test_client(libm_client libm_client.c alone OPTIONS ${vectorising})
  endif()
  expsum_run_with_sve()
  expsum_test_client(sve_client sve_client.c alone ${needs} OPTIONS -O1 -march=armv8-a+sve)
  return()
endif()

include(Vml.cmake)

# The names are those of the 27 functions that libmvec has had since glibc 2.35.
set(stems "(erfc?|exp(2|10|m1)?|log(2|10|1p)?|pow|cbrt|a?(sin|cos|tan)h?|sincos|atan2|hypot)")
include(CheckLibraryExists)
check_library_exists(mvec _ZGVbN2v_erf "" EXPSUM_MVEC_HAS_ERF)
if(EXPSUM_MVEC_HAS_ERF)
  find_library(EXPSUM_MVEC_LIBRARY mvec REQUIRED)
  expsum_test_coverage(libmvec "${EXPSUM_MVEC_LIBRARY}" 216 "^_ZGV.*_${stems}f?$" "^_ZGV.N[0-9v]+_${stems}f?$")
endif()

expsum_find_library(SLEEF::SLEEF SLEEF sleef.h sleef)
find_library(SLEEF_GNUABI_LIBRARY sleefgnuabi HINTS ${SLEEF_ROOT} PATH_SUFFIXES lib lib64)
if(TARGET SLEEF::SLEEF AND SLEEF_GNUABI_LIBRARY)
  expsum_test_coverage(sleef "${SLEEF_LIBRARY}" 1500 "^Sleef_(.inz_)?(${stems}|[lt]gamma|sincospi)(d[248]|f[48]|f16)_u(10|15|35)" "^Sleef_")
  expsum_test_coverage(gnu_abi "${SLEEF_GNUABI_LIBRARY}" 600 "^_ZGV[^_]+_(__)?(${stems}|[lt]gamma|sinpi|cospi|sincospi)f?(_finite)?(_u35)?$"
    "_finite|^_ZGV.M|^_ZGV[^_]+_([lt]gamma|sinpi|cospi)|^_ZGV[^_]+_[a-z0-9]+_u35|vl[48]")
  expsum_test_client(masked_client masked_client.c same PEER "${SLEEF_GNUABI_LIBRARY}" NEEDS avx512f OPTIONS -mavx512f)
else()
  expsum_leave_out("the tests beside SLEEF" libsleef-dev)
endif()

foreach(isa IN ITEMS sse2 avx avx2 avx512f)
  if(EXPSUM_MVEC_HAS_ERF AND CMAKE_C_COMPILER_ID STREQUAL GNU)
    expsum_test_client(libm_client_${isa} libm_client.c alone PEER mvec NEEDS ${isa} OPTIONS ${vectorising} -m${isa})
  endif()
  if(TARGET SLEEF::SLEEF AND NOT isa STREQUAL avx2)
    expsum_test_client(sleef_client_${isa} sleef_client.c same PEER SLEEF::SLEEF NEEDS ${isa} OPTIONS -m${isa})
  endif()
endforeach()

# MKL's headers alone will do, as the PyPI package mkl-include puts them into build/venv.
find_path(EXPSUM_MKL_HEADERS mkl_vml.h HINTS ${MKL_ROOT} "${PROJECT_SOURCE_DIR}/build/venv" PATH_SUFFIXES include)
if(EXPSUM_MKL_HEADERS)
  set(options "-isystem${EXPSUM_MKL_HEADERS}" -Werror=implicit-function-declaration)
  if(MKL_ROOT)
    set(peer PEER MKL::rt)
  endif()
  expsum_test_client(vml_forms_lp64 vml_forms_client.c same ${peer} OPTIONS ${options})
  expsum_test_client(vml_forms_ilp64 vml_forms_client.c same OPTIONS ${options} -DMKL_ILP64)

  find_package(Eigen3 QUIET NO_MODULE)
  if(TARGET Eigen3::Eigen)
    expsum_add_program(eigen_vml_client eigen_vml_client.cpp)
    target_compile_definitions(eigen_vml_client PRIVATE EIGEN_USE_MKL_VML)
    target_include_directories(eigen_vml_client SYSTEM PRIVATE "${EXPSUM_MKL_HEADERS}")
    target_link_libraries(eigen_vml_client PRIVATE expsum_test_main expsum::dropin Eigen3::Eigen)
    add_test(NAME dropin.serves_eigen COMMAND eigen_vml_client --gtest_brief=1)
  endif()
endif()
