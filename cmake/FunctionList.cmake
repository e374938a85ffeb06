# Reads include/expsum/function_list.h, and writes the source files that follow from it.

set(list_file "${PROJECT_SOURCE_DIR}/include/expsum/function_list.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${list_file}")

# EXPSUM_LISTED_FUNCTIONS has all names, and EXPSUM_ENTRY_<name> is "shape, name, kernel".
file(READ "${list_file}" text)
string(REGEX REPLACE "\\\\\n|\"[^\"]*\"|;" "" text "${text}")
string(REPLACE "  X(" "\nX(" text "${text}")
string(REGEX MATCHALL "\nX\\([^\n]+" entries "${text}")
set(EXPSUM_LISTED_FUNCTIONS)
foreach(entry IN LISTS entries)
  string(REGEX MATCH "X\\(([^,]+, ([^,]+), [^,]+)," unused "${entry}")
  set(name ${CMAKE_MATCH_2})
  set(EXPSUM_ENTRY_${name} "${CMAKE_MATCH_1}")
  list(APPEND EXPSUM_LISTED_FUNCTIONS ${name})
endforeach()

# For each function in ARGN that is built, writes a file that includes `header` and the kernel, and
# then says macro(shape, name, kernel). Sets `result` to the files.
function(expsum_function_sources result header macro)
  get_filename_component(folder ${header} NAME_WE)
  set(sources)
  foreach(name IN LISTS ARGN)
    if(name IN_LIST EXPSUM_BUILT_FUNCTIONS)
      set(source "${CMAKE_CURRENT_BINARY_DIR}/${folder}/${name}.cpp")
      file(CONFIGURE OUTPUT "${source}" CONTENT "#include \"kernels/functions/${name}-inl.h\"
#include \"${header}\"
${macro}(${EXPSUM_ENTRY_${name}})
")
      list(APPEND sources "${source}")
    endif()
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Each compiler run spends seconds on the same headers and templates, so there should be no more runs
# than keep the cores busy. With three targets, that is one for each target and every three cores.
set(EXPSUM_FUNCTIONS_PER_UNIT "" CACHE STRING "How many functions one compiler run takes; empty: by the cores")
mark_as_advanced(EXPSUM_FUNCTIONS_PER_UNIT)
set(EXPSUM_UNIT_SIZE ${EXPSUM_FUNCTIONS_PER_UNIT})
if(EXPSUM_FUNCTIONS_PER_UNIT STREQUAL "")
  include(ProcessorCount)
  ProcessorCount(cores)
  list(LENGTH EXPSUM_LISTED_FUNCTIONS count)
  math(EXPR units "${cores} / 3 + 1")
  math(EXPR EXPSUM_UNIT_SIZE "(${count} + 2) / ${units} + 1")  # Each of the three groups counts as one.
endif()
