# Fails unless LIBRARY has every symbol of PEER that matches WANTED, and PEER every symbol of LIBRARY
# that matches OURS. COUNT, if given, is how many are wanted at least.
cmake_minimum_required(VERSION 3.22)
function(symbols_of file pattern result)
  execute_process(COMMAND "${NM}" --dynamic --defined-only --format=posix "${file}"
    OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX REPLACE "[@ ][^\n]*\n" ";" names "${table}")
  list(FILTER names INCLUDE REGEX "${pattern}")
  set(${result} ${names} PARENT_SCOPE)
endfunction()

symbols_of("${PEER}" "${WANTED}" missing)
symbols_of("${PEER}" . theirs)
symbols_of("${LIBRARY}" "${OURS}" invented)
symbols_of("${LIBRARY}" . ours)
list(LENGTH missing count)
list(REMOVE_ITEM missing ${ours})
list(REMOVE_ITEM invented ${theirs})
if(missing OR invented OR count LESS COUNT)
  message(FATAL_ERROR "of ${count} names in ${PEER}, these are missing: ${missing}\nnot there: ${invented}")
endif()
