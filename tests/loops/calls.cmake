# Fails if OBJECT calls anything in place of expsum's, or fewer than COUNT of its symbols that start
# with PREFIX.
cmake_minimum_required(VERSION 3.22)
execute_process(COMMAND "${OBJDUMP}" --reloc "${OBJECT}" OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "(PLT32|CALL[0-9]*|JUMP[0-9]+|GOTPCRELX?) +[A-Za-z0-9_]+" calls "${table}")
# Under Clang, most are reached through a list in the data.
string(REGEX MATCHALL "X86_64_64 +[A-Za-z0-9_]*expsum_math_[a-z0-9_]+" listed "${table}")
list(APPEND calls ${listed})
list(TRANSFORM calls REPLACE ".* " "")
list(REMOVE_DUPLICATES calls)

set(foreign ${calls})
list(FILTER foreign EXCLUDE REGEX "expsum|_part$|^_ZS|^_ZN|^_Z[0-9Z]|^__|^_Unwind|^mem")
list(FILTER calls INCLUDE REGEX "^${PREFIX}.*expsum_math_")
list(LENGTH calls count)
if(foreign OR count LESS COUNT)
  message(FATAL_ERROR "${OBJECT} calls ${count} symbols like ${PREFIX}, of ${COUNT}: ${calls}\nNot ours: ${foreign}")
endif()
