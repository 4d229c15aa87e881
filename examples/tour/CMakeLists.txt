truedigits_add_examples(quadratic rump almost_integer million_digits clebsch_gordan ball_volume)

find_package(Eigen3 QUIET NO_MODULE)
if(Eigen3_FOUND AND Eigen3_VERSION VERSION_GREATER_EQUAL 3.4)
  truedigits_add_examples(hilbert)
  target_link_libraries(example_hilbert PRIVATE Eigen3::Eigen)
endif()
