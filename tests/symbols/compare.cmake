# Compares the symbols that LIBRARY exports with the file LIST, or with UPDATE rewrites that file.
cmake_minimum_required(VERSION 3.22)
execute_process(COMMAND "${NM}" --dynamic --defined-only --format=posix "${LIBRARY}"
  OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE " [^\n]*\n" ";" exported "${table}")
list(REMOVE_ITEM exported "")
list(SORT exported)
if(UPDATE)
  list(JOIN exported "\n" text)
  file(WRITE "${LIST}" "${text}\n")
endif()

file(STRINGS "${LIST}" listed)
set(leaked ${exported})
list(REMOVE_ITEM leaked ${listed})
list(REMOVE_ITEM listed ${exported})
if(leaked OR listed)
  message(FATAL_ERROR "${LIBRARY} differs from ${LIST}\nnot listed: ${leaked}\nmissing: ${listed}")
endif()
