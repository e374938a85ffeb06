# The lists are for x86-64 and aarch64. scripts/generate adds new symbols to them.
function(expsum_test_symbols library list)
  add_test(NAME symbols.${list} COMMAND "${CMAKE_COMMAND}" -DNM=${CMAKE_NM} -DLIBRARY=$<TARGET_FILE:${library}>
    -DLIST=${CMAKE_CURRENT_SOURCE_DIR}/${list} -P "${CMAKE_CURRENT_SOURCE_DIR}/compare.cmake")
endfunction()
if(EXPSUM_SIMD_TARGETS AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  expsum_test_symbols(expsum math-${EXPSUM_ARCHITECTURE}.txt)
  if(BUILD_SHARED_LIBS)
    expsum_test_symbols(expsum expsum.txt)
  endif()
endif()
if(TARGET expsum_dropin)
  expsum_test_symbols(expsum_dropin dropin-${EXPSUM_ARCHITECTURE}.txt)
endif()
