find_library(MPC_LIBRARY mpc REQUIRED)

truedigits_add_tests(complex ${MPC_LIBRARY})
