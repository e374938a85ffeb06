# Compares the symbols that LIBRARY exports with the file LIST.
# The symbols for <expsum/math.h> depend on the architecture, and have lists of their own, named math-*.
cmake_minimum_required(VERSION 3.22)
set(table_kind --dynamic)
if(LIBRARY MATCHES "\\.a$")
  set(table_kind --extern-only)
endif()
execute_process(COMMAND "${NM}" ${table_kind} --defined-only --format=posix "${LIBRARY}"
  OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "[^\n]*:\n" "" table "${table}")  # The names of an archive's members.
string(REGEX REPLACE " [^\n]*\n" ";" exported "${table}")
list(REMOVE_ITEM exported "")
if(LIST MATCHES "/math-[^/]*$")
  list(FILTER exported INCLUDE REGEX "^(_ZGV.*)?expsum_math_")
else()
  list(FILTER exported EXCLUDE REGEX expsum_math_)
endif()
file(STRINGS "${LIST}" listed)
set(leaked ${exported})
list(REMOVE_ITEM leaked ${listed})
list(REMOVE_ITEM listed ${exported})
if(leaked OR listed)
  message(FATAL_ERROR "${LIBRARY} differs from ${LIST}\nnot listed: ${leaked}\nmissing: ${listed}")
endif()
