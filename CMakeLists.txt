cmake_minimum_required(VERSION 3.21)
project(truedigits VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "Decimal numbers that show only their true digits")

find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)

add_library(truedigits INTERFACE)
add_library(truedigits::truedigits ALIAS truedigits)
target_include_directories(truedigits INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(truedigits INTERFACE cxx_std_20)
target_link_libraries(truedigits INTERFACE Boost::headers Threads::Threads)

option(TRUEDIGITS_BUILD_EXAMPLES "Build the programs and examples" ${PROJECT_IS_TOP_LEVEL})
option(TRUEDIGITS_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(TRUEDIGITS_WARNINGS_AS_ERRORS "Treat warnings in our own targets as errors" OFF)

include(cmake/OwnTargets.cmake)

if(TRUEDIGITS_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(CTest)
  if(BUILD_TESTING)
    add_subdirectory(tests)
  endif()
  if(TRUEDIGITS_BUILD_BENCHMARKS)
    add_subdirectory(tests/bench)
  endif()
endif()
