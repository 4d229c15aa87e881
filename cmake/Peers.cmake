# The libraries that tests and benchmarks compare against: GMP, MPFR, FLINT and Arb.
include_guard(GLOBAL)

find_library(GMP_LIBRARY gmp REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
# FLINT 3 holds Arb; before that it was a library of its own.
find_library(ARB_LIBRARY NAMES flint-arb arb flint REQUIRED)

add_library(truedigits_peers INTERFACE)
target_link_libraries(truedigits_peers INTERFACE ${ARB_LIBRARY} ${FLINT_LIBRARY} ${MPFR_LIBRARY} ${GMP_LIBRARY})
target_include_directories(truedigits_peers INTERFACE ${PROJECT_SOURCE_DIR}/tests)
