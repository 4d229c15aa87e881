# <name>.txt holds what <name>.cpp prints; the tests of the exact types compare the two.
foreach(name IN ITEMS rational bernoulli prime ifactor surd)
  add_executable(example_${name} ${name}.cpp)
  truedigits_own_target(example_${name})
endforeach()
