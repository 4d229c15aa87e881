cmake_minimum_required(VERSION 3.21...3.30)

file(STRINGS include/truedigits/version.hpp versionParts REGEX "^#define TRUEDIGITS_VERSION_")
string(REGEX MATCHALL "[0-9]+" versionParts "${versionParts}")
list(JOIN versionParts . version)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/truedigits/version.hpp)

project(truedigits VERSION ${version} LANGUAGES CXX DESCRIPTION "Multiprecision numbers with proven error bounds")

option(TRUEDIGITS_BUILD_EXAMPLES "Build the programs and examples" ${PROJECT_IS_TOP_LEVEL})
option(TRUEDIGITS_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(TRUEDIGITS_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(TRUEDIGITS_WARNINGS_AS_ERRORS "Treat warnings in our own targets as errors" OFF)

set(leastBoost 1.74)
include(cmake/BoostHeaders.cmake)
truedigits_find_boost(${leastBoost} boostProblem)
if(boostProblem)
  message(FATAL_ERROR "${boostProblem}")
endif()
find_package(Threads REQUIRED)

add_library(truedigits INTERFACE)
add_library(truedigits::truedigits ALIAS truedigits)
# To a parent project these are system headers, as installed ones are, so its warning flags pass them by.
if(PROJECT_IS_TOP_LEVEL)
  target_include_directories(truedigits INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
else()
  target_include_directories(truedigits SYSTEM INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
endif()
target_compile_features(truedigits INTERFACE cxx_std_20)
target_link_libraries(truedigits INTERFACE Boost::headers Threads::Threads)

include(cmake/CompiledTarget.cmake)
truedigits_add_compiled(${PROJECT_SOURCE_DIR}/include)

include(cmake/OwnTargets.cmake)
if(PROJECT_IS_TOP_LEVEL)
  truedigits_own_flags(truedigits_compiled)
endif()

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests" ON)
  if(BUILD_TESTING OR TRUEDIGITS_BUILD_EXAMPLES)
    message(STATUS "The programs and tests need more than Boost. For the library alone: cmake --preset library")
  endif()
endif()

if(TRUEDIGITS_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()

if(PROJECT_IS_TOP_LEVEL AND TRUEDIGITS_BUILD_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()

if(TRUEDIGITS_INSTALL)
  include(cmake/Install.cmake)
endif()
