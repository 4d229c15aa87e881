find_library(MPC_LIBRARY mpc REQUIRED)
target_link_libraries(bench PRIVATE ${MPC_LIBRARY})
