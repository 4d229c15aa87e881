# float_programs.cpp needs Eigen.
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
target_link_libraries(bench PRIVATE Eigen3::Eigen)
