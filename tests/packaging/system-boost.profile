# A Conan profile that needs no remote: the system supplies Boost.
include(default)

[settings]
compiler.cppstd=20
build_type=Debug

[platform_requires]
boost/1.74.0
