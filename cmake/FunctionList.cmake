# Source files that follow from include/expsum/function_list.h.

set(EXPSUM_FUNCTIONS_PER_UNIT 6 CACHE STRING "How many functions one compiler run takes")
mark_as_advanced(EXPSUM_FUNCTIONS_PER_UNIT)

set(EXPSUM_FUNCTION_LIST "${PROJECT_SOURCE_DIR}/include/expsum/function_list.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${EXPSUM_FUNCTION_LIST}")

# The entries of the list, each as "shape|name|kernel|drop-in names".
function(expsum_read_functions result)
  file(READ "${EXPSUM_FUNCTION_LIST}" text)
  string(REGEX REPLACE "\\\\\n|\"[^\"]*\"|;" "" text "${text}")
  string(REPLACE "  X(" "\nX(" text "${text}")
  string(REGEX MATCHALL "\nX\\([^\n]+" entries "${text}")
  list(TRANSFORM entries REPLACE "^\nX\\(([^,]+), ([^,]+), ([^,]+),[^(]+\\((.*)\\)\\) *$" "\\1|\\2|\\3|\\4")
  set(${result} "${entries}" PARENT_SCOPE)
endfunction()

macro(expsum_split_entry entry)
  string(REGEX MATCH "^(.+)\\|(.+)\\|(.+)\\|(.*)$" unused "${entry}")
  set(shape ${CMAKE_MATCH_1})
  set(name ${CMAKE_MATCH_2})
  set(kernel ${CMAKE_MATCH_3})
  string(REPLACE ", " ";" names "${CMAKE_MATCH_4}")
endmacro()

# Writes a file for each function, which includes `header` and the kernel, and then says
# macro(shape, name, kernel). Sets `result` to the files. A further argument is a drop-in name that
# the functions must have.
function(expsum_function_sources result header macro)
  expsum_read_functions(entries)
  get_filename_component(folder ${header} NAME_WE)
  set(sources)
  foreach(entry IN LISTS entries)
    expsum_split_entry("${entry}")
    if(NOT ARGN OR "${ARGN}" IN_LIST names)
      set(source "${CMAKE_CURRENT_BINARY_DIR}/${folder}/${name}.cpp")
      file(CONFIGURE OUTPUT "${source}" CONTENT "#include \"kernels/functions/${name}-inl.h\"
#include \"${header}\"
${macro}(${shape}, ${name}, ${kernel})
")
      list(APPEND sources "${source}")
    endif()
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Writes a header with one macro for each kind of drop-in name. EXPSUM_LIBM_NAMES(X) says
# X(shape, name) for each function that has that kind, and so do FINITE, U10, U15 and U35.
# EXPSUM_VML_NAMES(X) says X(shape, name, VML's name).
function(expsum_write_dropin_names header)
  expsum_read_functions(entries)
  foreach(entry IN LISTS entries)
    expsum_split_entry("${entry}")
    foreach(item IN LISTS names)
      string(REGEX MATCH "^[^(]+" kind "${item}")
      string(REGEX MATCH "\\((.+)\\)" unused "${item}")
      string(JOIN ", " arguments ${shape} ${name} ${CMAKE_MATCH_1})
      string(TOUPPER ${kind} kind)
      string(APPEND of_${kind} " \\\n  X(${arguments})")
    endforeach()
  endforeach()
  set(text "// Written by CMake from function_list.h.\n#pragma once\n")
  foreach(kind IN ITEMS LIBM FINITE U10 U15 U35 VML)
    string(APPEND text "#define EXPSUM_${kind}_NAMES(X)${of_${kind}}\n")
  endforeach()
  file(CONFIGURE OUTPUT "${header}" CONTENT "${text}")
endfunction()
