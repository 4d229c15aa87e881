truedigits_add_tests(exact)

if(TRUEDIGITS_BUILD_EXAMPLES)
  foreach(name IN ITEMS rational bernoulli prime ifactor surd)
    add_test(NAME "exact: the ${name} example prints what it should"
      COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:example_${name}>
              -DEXPECTED=${PROJECT_SOURCE_DIR}/examples/exact/${name}.txt
              -P ${CMAKE_CURRENT_SOURCE_DIR}/CheckOutput.cmake)
  endforeach()
endif()
