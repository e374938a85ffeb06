# Finds or fetches Google Highway. Only its headers are used, so nothing of it is built, linked or
# needed at run time.

option(EXPSUM_FETCH_HIGHWAY "Fetch Highway if it is not installed" ON)
set(EXPSUM_HIGHWAY_REPOSITORY https://github.com/google/highway CACHE STRING "Where Highway is fetched from")
set(EXPSUM_HIGHWAY_COMMIT 2607d3b5b0113992fe84d3848859eae13b3b52c1 CACHE STRING "Its commit: this one is 1.4.0")
mark_as_advanced(EXPSUM_HIGHWAY_REPOSITORY EXPSUM_HIGHWAY_COMMIT)

if(TARGET hwy)
  set(EXPSUM_HIGHWAY_INCLUDE_DIR "$<TARGET_PROPERTY:hwy,INTERFACE_INCLUDE_DIRECTORIES>")
  return()
endif()

find_path(EXPSUM_HIGHWAY_INCLUDE_DIR hwy/highway.h DOC "The folder that holds hwy/highway.h")
if(EXPSUM_HIGHWAY_INCLUDE_DIR)
  # Later versions have their number in another file.
  file(STRINGS "${EXPSUM_HIGHWAY_INCLUDE_DIR}/hwy/highway.h" version REGEX "^#define HWY_(MAJOR|MINOR|PATCH) ")
  list(TRANSFORM version REPLACE "[^0-9]" "")
  list(JOIN version . version)
  if(version STREQUAL "" OR version VERSION_GREATER_EQUAL 1.0.3)
    return()
  endif()
endif()

if(NOT EXPSUM_FETCH_HIGHWAY)
  message(FATAL_ERROR
    "expsum needs the headers of Google Highway 1.0.3 or later, and EXPSUM_FETCH_HIGHWAY is off. "
    "Install the package libhwy-dev (Debian, Ubuntu), highway-devel (Fedora) or highway (Arch, "
    "Homebrew), or set EXPSUM_HIGHWAY_INCLUDE_DIR.")
endif()

message(STATUS "expsum: Highway 1.0.3 or later is not installed; fetching ${EXPSUM_HIGHWAY_REPOSITORY}")
include(FetchContent)
# SOURCE_SUBDIR names a folder without a CMakeLists.txt, so that none of Highway is configured.
FetchContent_Declare(expsum_highway
  GIT_REPOSITORY "${EXPSUM_HIGHWAY_REPOSITORY}" GIT_TAG "${EXPSUM_HIGHWAY_COMMIT}" SOURCE_SUBDIR hwy/ops)
FetchContent_MakeAvailable(expsum_highway)
set(EXPSUM_HIGHWAY_INCLUDE_DIR "${expsum_highway_SOURCE_DIR}")
