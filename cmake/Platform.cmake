# The compiler and the processor: what is refused, and what flags each needs.

if(CMAKE_CXX_COMPILER_ID STREQUAL MSVC)
  message(FATAL_ERROR
    "expsum's kernels need GNU extensions, which MSVC lacks. Build the library with clang-cl "
    "(cmake -T ClangCL) or MinGW. Programs built by MSVC can link it: see docs/install.md.")
endif()

include(CheckCXXCompilerFlag)
include(CheckCXXSymbolExists)
list(LENGTH CMAKE_OSX_ARCHITECTURES architectures)
if(architectures LESS 2)
  check_cxx_symbol_exists(__x86_64__ "" EXPSUM_X86)
  check_cxx_symbol_exists(__aarch64__ "" EXPSUM_ARM)
  check_cxx_symbol_exists(__i386__ "" EXPSUM_X86_32)
endif()
if(architectures GREATER 1 OR (APPLE AND NOT EXPSUM_X86 AND NOT EXPSUM_ARM))
  message(FATAL_ERROR
    "expsum cannot make a universal build, since each architecture has its own kernels. Build once "
    "with CMAKE_OSX_ARCHITECTURES=arm64 and once with x86_64, and join the libraries with lipo.")
endif()

# Sets `result` to flags of GCC and Clang, in the form that this compiler takes.
function(expsum_gnu_flags result)
  if(CMAKE_CXX_COMPILER_FRONTEND_VARIANT STREQUAL MSVC)
    list(TRANSFORM ARGN PREPEND /clang:)
  endif()
  set(${result} ${ARGN} PARENT_SCOPE)
endfunction()

# What loops over <expsum/math.h> need to be vectorised, at -O2 too.
set(EXPSUM_MATH_FLAGS -fno-math-errno -ftree-vectorize)

# For all code that includes a kernel, the users' too.
set(EXPSUM_KERNEL_FLAGS)
if(EXPSUM_X86_32)
  # The x87 unit rounds twice, and would give other bits.
  set(EXPSUM_KERNEL_FLAGS -msse2 -mfpmath=sse)
elseif(WIN32 AND EXPSUM_X86 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # There GCC keeps wide vectors on a stack that it has not aligned for them.
  set(EXPSUM_KERNEL_FLAGS -Wa,-muse-unaligned-vector-move)
  check_cxx_compiler_flag(${EXPSUM_KERNEL_FLAGS} EXPSUM_ASSEMBLER_MOVES_UNALIGNED)
  if(NOT EXPSUM_ASSEMBLER_MOVES_UNALIGNED)
    message(FATAL_ERROR "With GCC on Windows, expsum needs binutils 2.38 or later.")
  endif()
endif()

# On Skylake, a jump across a 32-byte boundary keeps its loop out of the micro-op cache. The first
# spelling is Clang's, the second GCC's.
foreach(flag IN ITEMS -mbranches-within-32B-boundaries -Wa,-mbranches-within-32B-boundaries)
  if(EXPSUM_X86 AND NOT EXPSUM_ALIGN_JUMPS)
    string(MAKE_C_IDENTIFIER "EXPSUM_TAKES${flag}" accepted)
    check_cxx_compiler_flag(${flag} ${accepted})
    if(${accepted})
      set(EXPSUM_ALIGN_JUMPS ${flag})
    endif()
  endif()
endforeach()
