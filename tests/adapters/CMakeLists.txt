find_package(Eigen3 REQUIRED NO_MODULE) # asked for 3.4, Eigen 5 would decline
find_package(fmt REQUIRED)

truedigits_add_tests(adapters Eigen3::Eigen fmt::fmt)
truedigits_unoptimised(test_adapters)

if(NOT MSVC)
  add_test(NAME "adapters: a bare double gives a short error"
    COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER} -DROOT=${PROJECT_SOURCE_DIR}
            "-DBOOST=$<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>"
            -P ${CMAKE_CURRENT_SOURCE_DIR}/misuse.cmake)
  add_test(NAME "adapters: an unproven routine of Eigen warns"
    COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER}
            "-DINCLUDES=${PROJECT_SOURCE_DIR}/include;$<TARGET_PROPERTY:Eigen3::Eigen,INTERFACE_INCLUDE_DIRECTORIES>"
            "-DBOOST=$<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>"
            -P ${CMAKE_CURRENT_SOURCE_DIR}/unproven.cmake)
endif()
