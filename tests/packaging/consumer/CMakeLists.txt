# A user's project. It takes the library from GIT_URL, from the folder CHECKOUT, or else as a package.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)
include(CTest) # sets BUILD_TESTING, which must not bring in the library's tests

if(GIT_URL)
  include(FetchContent)
  FetchContent_Declare(truedigits GIT_REPOSITORY ${GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(truedigits)
elseif(CHECKOUT)
  add_subdirectory(${CHECKOUT} truedigits)
else()
  find_package(truedigits CONFIG REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE truedigits::truedigits)

add_executable(consumer_compiled EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(consumer_compiled PRIVATE truedigits::compiled)
