# The instruction sets that kernels are built for, and the settings that all our code shares.

if(EXPSUM_X86)
  set(EXPSUM_SIMD_TARGETS avx512 avx2)
  set(EXPSUM_ARCHITECTURE x86_64)
elseif(EXPSUM_ARM)
  set(EXPSUM_SIMD_TARGETS neon)
  set(EXPSUM_ARCHITECTURE aarch64)
endif()

# Whether there are calls on single registers. On Windows, compilers differ in how they pass them.
if(EXPSUM_SIMD_TARGETS AND NOT WIN32)
  set(EXPSUM_PASSES_VECTORS ON)
endif()

set(EXPSUM_HIGHWAY_avx512 HWY_BASELINE_TARGETS=HWY_AVX3)
set(EXPSUM_HIGHWAY_avx2 HWY_BASELINE_TARGETS=HWY_AVX2)
set(EXPSUM_HIGHWAY_scalar HWY_BASELINE_TARGETS=HWY_SCALAR)
# Highway's name for plain NEON depends on its version, but it is the compiler's baseline.
set(EXPSUM_HIGHWAY_neon "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")

# The floating-point flags come after the user's, so the bits survive a global -ffast-math.
function(expsum_configure target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  expsum_gnu_flags(flags -fno-fast-math -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow ${EXPSUM_KERNEL_FLAGS})
  target_compile_options(${target} PRIVATE
    "$<$<COMPILE_LANGUAGE:C,CXX>:${flags}>"
    $<$<COMPILE_LANGUAGE:CXX>:${EXPSUM_ALIGN_JUMPS}>
    $<$<BOOL:${EXPSUM_WERROR}>:-Werror>
    # GCC 12 raises this one falsely inside std::string.
    $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-restrict>
    # On 32-bit Arm it notes each parameter whose passing changed in GCC 7.
    $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-psabi>)
  target_include_directories(${target} PRIVATE
    "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/include" "${PROJECT_BINARY_DIR}/generated")
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF C_EXTENSIONS OFF)
endfunction()

# A project that takes expsum in may have no build type, which means -O0: the kernels would then be
# twenty times slower than libm. An -O among its own flags is its choice, and stands.
set(EXPSUM_DEFAULT_OPTIMISATION)
get_directory_property(inherited COMPILE_OPTIONS)
if(NOT " ${CMAKE_CXX_FLAGS};${inherited}" MATCHES "[ ;][-/]O")
  expsum_gnu_flags(flag -O3)
  set(EXPSUM_DEFAULT_OPTIMISATION "$<$<STREQUAL:$<CONFIG>,>:${flag};-DNDEBUG>")
endif()

function(expsum_add_objects target)
  add_library(${target} OBJECT ${ARGN})
  expsum_configure(${target})
  # With a section for each function and table, a linker can drop those that a program leaves unused.
  expsum_gnu_flags(flags -fno-math-errno -ffunction-sections -fdata-sections)
  target_compile_options(${target} PRIVATE ${flags} "${EXPSUM_DEFAULT_OPTIMISATION}" ${EXPSUM_LIBRARY_FLAGS})
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# Compiles the sources for one instruction set. Highway enables it function by function, with no -m
# flag, so inline code from other headers stays at the baseline.
function(expsum_add_kernel_objects target isa)
  expsum_add_objects(${target} ${ARGN})
  target_include_directories(${target} SYSTEM PRIVATE ${EXPSUM_HIGHWAY_INCLUDE_DIR})
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT isa STREQUAL scalar)
    # On x86 GCC would keep the order of the source, in which each slow instruction is used at once.
    # It must not move any ahead of a range test, where a NaN would raise a flag.
    target_compile_options(${target} PRIVATE -fschedule-insns -fsched-pressure -fno-sched-interblock)
    # It would also build each integer constant from three instructions, where one load does.
    target_compile_options(${target} PRIVATE $<$<BOOL:${EXPSUM_X86}>:-mtune-ctrl=^inter_unit_moves_to_vec>)
  endif()
  target_compile_definitions(${target} PRIVATE
    EXPSUM_TARGET_NAME=${isa} HWY_COMPILE_ONLY_STATIC ${EXPSUM_HIGHWAY_${isa}})
endfunction()

# The widths of vectors, narrowest first, and that of each SIMD target.
set(EXPSUM_VECTOR_BITS 128)
if(EXPSUM_X86)
  list(APPEND EXPSUM_VECTOR_BITS 256 512)
elseif(EXPSUM_ARM)
  set(EXPSUM_SCALABLE_BITS sve)  # Its symbols have no kernels of their own.
endif()
set(EXPSUM_BITS_avx512 512)
set(EXPSUM_BITS_avx2 256)
set(EXPSUM_BITS_neon 128)

# For code that passes vectors of that many bits to other libraries, or takes them. Whatever a
# function's attributes, Clang passes wide ones in memory unless the whole file has the flag. Link such
# objects last, so that inline functions are taken from files without it.
function(expsum_pass_vectors target bits)
  if(bits STREQUAL sve)
    target_compile_options(${target} PRIVATE -march=armv8-a+sve)
    return()
  endif()
  target_compile_definitions(${target} PRIVATE EXPSUM_BITS=${bits})
  if(CMAKE_CXX_COMPILER_ID MATCHES Clang AND bits GREATER 128)
    target_compile_options(${target} PRIVATE $<IF:$<EQUAL:${bits},512>,-mavx512f,-mavx>)
  endif()
endfunction()

function(expsum_without_runtime target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -fno-exceptions -U_GLIBCXX_ASSERTIONS)
  endif()
endfunction()

# Compiles the target's files as one, or as many at a time as a second argument says. They are short,
# so most of their time goes on the same headers.
function(expsum_unify target)
  set(batch 0 ${ARGN})
  list(GET batch -1 batch)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${batch})
endfunction()

function(expsum_export_only target script)
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
    target_link_options(${target} PRIVATE "LINKER:--version-script=${script}")
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS "${script}")
  endif()
endfunction()

function(expsum_add_program target)
  add_executable(${target} ${ARGN})
  expsum_configure(${target})
  target_link_libraries(${target} PRIVATE expsum::expsum)
endfunction()
