# Fails if LIBRARY needs a shared library other than the C library's.
execute_process(COMMAND "${OBJDUMP}" --private-headers "${LIBRARY}" OUTPUT_VARIABLE headers COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "NEEDED +[^\n]+" needed "${headers}")
set(foreign ${needed})
list(FILTER foreign EXCLUDE REGEX " (lib(c|dl|m)\\.so|ld-linux)")
if(foreign OR NOT needed)
  message(FATAL_ERROR "${LIBRARY} should need the C library only, but has: ${needed}")
endif()
