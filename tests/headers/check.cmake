# Checks the public headers in INCLUDE with the compiler CXX.

file(GLOB headers RELATIVE "${INCLUDE}" "${INCLUDE}/expsum/*.hpp" "${INCLUDE}/expsum/*-inl.h")
foreach(header IN LISTS headers)
  execute_process(COMMAND "${CXX}" -std=c++17 -fsyntax-only "-I${INCLUDE}" -include ${header} -x c++ /dev/null
    ERROR_VARIABLE output)
  string(REGEX MATCHALL "error:" errors "${output}")
  if(NOT errors STREQUAL "error:" OR NOT output MATCHES "expsum/expsum.h")
    message(FATAL_ERROR "Under C++17, ${header} should give one error that names the C header:\n${output}")
  endif()
endforeach()

# MSVC's default preprocessor passes variable arguments on as one. The headers for loops and registers
# need GCC or Clang in any case.
file(GLOB headers "${INCLUDE}/expsum/*.h*" "${INCLUDE}/expsum/detail/*.h*")
list(FILTER headers EXCLUDE REGEX "highway-inl.h|simd.hpp|eigen.hpp|lane[a-z_]*.hpp|math[a-z_]*.h$")
foreach(header IN LISTS headers)
  file(STRINGS "${header}" found REGEX "__VA_ARGS__|__VA_OPT__|\\[\\[gnu::")
  if(found)
    message(FATAL_ERROR "${header} does not suit MSVC: ${found}")
  endif()
endforeach()
