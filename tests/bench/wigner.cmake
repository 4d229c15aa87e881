# The peers of wigner.cpp: GSL, and the C library WIGXJPF from PyPI's pywigxjpf source package.
# The package is downloaded when the benchmark is built, not when it is configured.
enable_language(C)
find_package(GSL REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(wigxjpf_version 1.13.3)
set(wigxjpf_root ${CMAKE_CURRENT_BINARY_DIR}/pywigxjpf-${wigxjpf_version})
set(wigxjpf_sources c_wrap.c calc.c prime_factor.c trivial_zero.c wigxjpf_error.c)
list(TRANSFORM wigxjpf_sources PREPEND ${wigxjpf_root}/src/)

add_custom_command(
  OUTPUT ${wigxjpf_sources}
  COMMAND Python3::Interpreter -m pip download --quiet --no-deps --no-binary pywigxjpf pywigxjpf==${wigxjpf_version}
  COMMAND ${CMAKE_COMMAND} -E tar xf pywigxjpf-${wigxjpf_version}.tar.gz
  COMMAND ${CMAKE_COMMAND} -E touch ${wigxjpf_sources}
  WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}
  COMMENT "Downloading WIGXJPF ${wigxjpf_version}"
  VERBATIM)

add_library(wigxjpf STATIC ${wigxjpf_sources})
target_include_directories(wigxjpf PRIVATE ${wigxjpf_root}/inc ${wigxjpf_root}/cfg ${wigxjpf_root}/pywigxjpf/pregen)
# The package's portable settings use 32-bit words. With 64-bit ones WIGXJPF is faster at large j.
target_compile_definitions(wigxjpf PRIVATE
  MULTI_WORD_INT_SIZEOF_ITEM=8 MULTI_WORD_INT_SIZEOF_MULW=16 PRIME_LIST_USE_VECTOR=1 WIGXJPF_IMPL_LONG_DOUBLE=1)
target_compile_options(wigxjpf PRIVATE -O3 -w)
# The linter reads the compile commands, and must not look for sources that are not there yet.
set_target_properties(wigxjpf PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

target_link_libraries(bench PRIVATE wigxjpf GSL::gsl)
