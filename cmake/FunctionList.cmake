# Source files that follow from include/expsum/function_list.h.

set(EXPSUM_FUNCTIONS_PER_UNIT 4 CACHE STRING "How many functions one compiler run takes")
mark_as_advanced(EXPSUM_FUNCTIONS_PER_UNIT)

set(EXPSUM_FUNCTION_LIST "${PROJECT_SOURCE_DIR}/include/expsum/function_list.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${EXPSUM_FUNCTION_LIST}")

# Writes a file for each function, which includes `header` and the kernel, and then says
# macro(shape, name, kernel). Sets `result` to their names.
function(expsum_function_sources result header macro)
  file(READ "${EXPSUM_FUNCTION_LIST}" list)
  string(REGEX MATCHALL "X\\([A-Za-z]+, [a-z0-9_]+, [A-Za-z0-9]+" entries "${list}")
  get_filename_component(folder ${header} NAME_WE)
  foreach(entry IN LISTS entries)
    string(REGEX MATCH "X\\(([^,]+, ([^,]+), .+)" entry "${entry}")
    set(source "${CMAKE_CURRENT_BINARY_DIR}/${folder}/${CMAKE_MATCH_2}.cpp")
    file(CONFIGURE OUTPUT "${source}" CONTENT "#include \"kernels/functions/${CMAKE_MATCH_2}-inl.h\"
#include \"${header}\"
${macro}(${CMAKE_MATCH_1})
")
    list(APPEND sources "${source}")
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()
