# Each wrong call must fail under the compiler CXX, with a first line or two that say why.
# INCLUDE has the headers, and BINARY is a folder to write in.
cmake_minimum_required(VERSION 3.22)

set(arrays "all_double_or_all_float_and_the_output_not_const")
set(wrong
  "exp(floats, doubles)" ${arrays}
  "exp(constant)" ${arrays}
  "pow(doubles, floats, doubles)" ${arrays}
  "sincos(doubles, constant, doubles)" ${arrays}
  "lgamma(doubles, constant)" ${arrays}
  "faddeeva(doubles)" ${arrays}
  "softmax(constant)" ${arrays}
  "voigt(floats, doubles, 1, 1)" ${arrays}
  "cr::exp(doubles)" "and_float_and_the_output_not_const"
  "LogSum(Order{8, 4})(floats)" "and_double_and_the_output_not_const"
  "gauss_transform(floats, floats, floats, floats)" "and_double_and_the_output_not_const"
  "gaussian(doubles, Tolerance{1e-8})" "a_tolerance_is_no_variance"
  "voigt(doubles, 1, Tolerance{1e-8})" "a_tolerance_is_no_variance_or_width")

set(source "#include <expsum/expsum.hpp>
using namespace expsum;
std::vector<float> floats;
std::vector<double> doubles;
const std::vector<double> constant;
void calls() {\n")
set(reasons)
while(wrong)
  list(POP_FRONT wrong call reason)
  string(APPEND source "expsum::${call};\n")
  list(APPEND reasons ${reason})
endwhile()
file(WRITE "${BINARY}/wrong_calls.cpp" "${source}}\n")
execute_process(COMMAND "${CXX}" -std=c++20 -fsyntax-only "-I${INCLUDE}" "${BINARY}/wrong_calls.cpp" ERROR_VARIABLE output)

string(REGEX MATCHALL "error:[^;\n]*" errors "${output}")
foreach(error reason IN ZIP_LISTS errors reasons)
  if(NOT reason OR NOT error MATCHES "${reason}")
    message(FATAL_ERROR "'${error}' should say ${reason}:\n${output}")
  endif()
endforeach()
string(REGEX REPLACE "[^\n]" "" lines "${output}")
string(LENGTH "${lines}" lines)
list(LENGTH reasons count)
math(EXPR most "12 * ${count}")
if(lines GREATER most)
  message(FATAL_ERROR "${count} wrong calls give ${lines} lines:\n${output}")
endif()
