include(${PROJECT_SOURCE_DIR}/cmake/Peers.cmake)
find_package(Catch2 REQUIRED)
list(APPEND CMAKE_MODULE_PATH ${Catch2_DIR})
include(Catch)

if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  add_library(truedigits_catch INTERFACE)
  target_link_libraries(truedigits_catch INTERFACE Catch2::Catch2WithMain)
else()
  add_library(truedigits_catch STATIC support/catch_main.cpp)
  target_link_libraries(truedigits_catch PUBLIC Catch2::Catch2)
  target_compile_options(truedigits_catch PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
endif()

# Builds the current folder's sources as the program test_<area>. They form one translation unit, so
# that the library is compiled once for each area.
function(truedigits_add_tests area)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test_${area} ${sources})
  truedigits_own_target(test_${area} ${ARGN})
  # Where the library is compiled apart, optimising the tests further takes longer than it saves.
  if(NOT HEADER_ONLY IN_LIST ARGN AND NOT MSVC)
    target_compile_options(test_${area} PRIVATE -O1)
  endif()
  list(REMOVE_ITEM ARGN HEADER_ONLY)
  set_target_properties(test_${area} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(test_${area} PRIVATE truedigits_catch truedigits_peers ${ARGN})
  catch_discover_tests(test_${area} TEST_PREFIX "${area}: ")
endfunction()

truedigits_add_subdirectories(bench)
