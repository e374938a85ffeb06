# Configures the project in SOURCE, in the folder BINARY, in ways that it must refuse by name.

function(expect_refusal words)
  file(REMOVE_RECURSE "${BINARY}")
  execute_process(COMMAND "${CMAKE_COMMAND}" -S "${SOURCE}" -B "${BINARY}" ${ARGN}
    RESULT_VARIABLE status OUTPUT_QUIET ERROR_VARIABLE output)
  string(REGEX REPLACE "[ \n]+" " " output "${output}")
  if(status EQUAL 0 OR NOT output MATCHES "${words}")
    message(FATAL_ERROR "With ${ARGN}, CMake should say '${words}', but says: ${output}")
  endif()
endfunction()

file(WRITE "${BINARY}-msvc.cmake" "set(CMAKE_CXX_COMPILER_ID MSVC)")
expect_refusal("clang-cl .* or MinGW" "-DCMAKE_PROJECT_INCLUDE=${BINARY}-msvc.cmake")
expect_refusal("cannot make a universal build" "-DCMAKE_OSX_ARCHITECTURES=arm64\;x86_64")
expect_refusal("EXPSUM_FUNCTIONS names 'erff', which is none of: exp, exp2" -DEXPSUM_FUNCTIONS=exp,erff)
expect_refusal("EXPSUM_FUNCTIONS names cr alone" -DEXPSUM_FUNCTIONS=exp,cr,-exp)
expect_refusal("EXPSUM_TARGETS names 'sse2', which is none of" -DEXPSUM_TARGETS=sse2)
expect_refusal("EXPSUM_FETCH_HIGHWAY is off" -DEXPSUM_FETCH_HIGHWAY=OFF -DEXPSUM_HIGHWAY_INCLUDE_DIR=)
