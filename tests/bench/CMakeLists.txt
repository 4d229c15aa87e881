include(${PROJECT_SOURCE_DIR}/cmake/Peers.cmake)
find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(bench ${sources})
truedigits_own_target(bench)
target_link_libraries(bench PRIVATE benchmark::benchmark truedigits_peers)

# A benchmark that needs a further peer brings it in through a file of the same name.
file(GLOB extras CONFIGURE_DEPENDS *.cmake)
foreach(extra IN LISTS extras)
  include(${extra})
endforeach()
