# Cross-compiles with zig, from the PyPI package ziglang, for its target EXPSUM_TRIPLE. That brings a
# recent Clang, libc++, and the headers of macOS and of any glibc.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES EXPSUM_TRIPLE)
string(REGEX MATCH "^[^-]+" CMAKE_SYSTEM_PROCESSOR "${EXPSUM_TRIPLE}")
if(EXPSUM_TRIPLE MATCHES macos)
  set(CMAKE_SYSTEM_NAME Darwin)
  set(CMAKE_INSTALL_NAME_TOOL false)  # CMake asks for one, but only an installation would use it.
  # zig turns off the marks that say from which macOS on a part of libc++ exists.
  set(marks _LIBCPP_HAS_VENDOR_AVAILABILITY_ANNOTATIONS)
  set(CMAKE_CXX_FLAGS_INIT "-U${marks} -D${marks}=1")
  # libc++ is part of macOS. zig has no stub of it, and would take minutes to build its own.
  set(CMAKE_EXE_LINKER_FLAGS_INIT "-nostdlib++ -fno-sanitize=undefined -Wl,-undefined,dynamic_lookup")
  set(CMAKE_SHARED_LINKER_FLAGS_INIT "${CMAKE_EXE_LINKER_FLAGS_INIT}")
else()
  set(CMAKE_SYSTEM_NAME Linux)
endif()
set(CMAKE_C_COMPILER python-zig cc -target ${EXPSUM_TRIPLE})
set(CMAKE_CXX_COMPILER python-zig c++ -target ${EXPSUM_TRIPLE})
# No probe may link, since zig would first build its runtime libraries.
set(CMAKE_C_COMPILER_ID_FLAGS_ALWAYS -c)
set(CMAKE_CXX_COMPILER_ID_FLAGS_ALWAYS -c)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
