# Compares the names that <expsum/expsum.hpp> declares in the namespace expsum with the file LIST.
# A new one would break a program that has `using namespace expsum` and a global of that name, so the
# list never grows. CLANG finds them by code completion. INCLUDE has the headers, and BINARY is a
# folder to write in.
cmake_minimum_required(VERSION 3.22)

function(expect_names listed)
  set(source "${BINARY}/names.cpp")
  file(WRITE "${source}" "#include <expsum/expsum.hpp>\nvoid f() { expsum::\n}\n")
  execute_process(COMMAND "${CLANG}" -std=c++20 -fsyntax-only "-I${INCLUDE}" ${ARGN}
    -Xclang "-code-completion-at=${source}:2:20" "${source}" OUTPUT_VARIABLE output)
  string(REGEX MATCHALL "COMPLETION: [A-Za-z0-9_]+" names "${output}")
  list(TRANSFORM names REPLACE ".* " "")
  list(REMOVE_DUPLICATES names)
  set(added ${names})
  list(REMOVE_ITEM added ${listed})
  list(REMOVE_ITEM listed ${names})
  if(added OR listed)
    message(FATAL_ERROR "expsum.hpp ${ARGN} differs from ${LIST}\nnew: ${added}\nmissing: ${listed}")
  endif()
endfunction()

file(STRINGS "${LIST}" listed)
expect_names("${listed}")
list(REMOVE_ITEM listed cr)
expect_names("${listed}" -DEXPSUM_NO_CR)
