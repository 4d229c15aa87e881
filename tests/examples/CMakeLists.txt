# The examples and the manual's programs, joined so that the library is compiled once for all of them.
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
find_package(Eigen3 REQUIRED NO_MODULE) # asked for 3.4, Eigen 5 would decline
find_package(fmt REQUIRED)

set(printed ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/printed.py)
set(joined ${CMAKE_CURRENT_BINARY_DIR}/joined.cpp)

# Joined while configuring, so that the linter finds the file without a build.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
file(GLOB others CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/*.md ${PROJECT_SOURCE_DIR}/examples/*/*.cpp
                                   ${PROJECT_SOURCE_DIR}/examples/*/*.txt released/*.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS printed.py ${pages} ${others})
execute_process(COMMAND ${printed} join ${joined} COMMAND_ERROR_IS_FATAL ANY)

add_executable(test_examples ${joined})
truedigits_own_target(test_examples)
truedigits_unoptimised(test_examples)
target_link_libraries(test_examples PRIVATE Eigen3::Eigen fmt::fmt)
# Some examples print what goes wrong with doubles, and a fused multiply-add would change that.
target_compile_options(test_examples PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-ffp-contract=off>)

add_test(NAME "examples: each program prints what is shown" COMMAND ${printed} programs $<TARGET_FILE:test_examples>)
if(NOT MSVC)
  add_test(NAME "examples: each released program compiles with its own headers" COMMAND_EXPAND_LISTS
    COMMAND ${printed} alone ${CMAKE_CXX_COMPILER} -std=c++20 -DTRUEDIGITS_COMPILED
            "-I$<JOIN:$<TARGET_PROPERTY:test_examples,INCLUDE_DIRECTORIES>,;-I>")
endif()
if(TRUEDIGITS_BUILD_EXAMPLES)
  add_test(NAME "examples: each command prints what is shown" COMMAND ${printed} commands $<TARGET_FILE_DIR:calculator>)
endif()
