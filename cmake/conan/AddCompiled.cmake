# Conan writes its own package file, and includes this one after it.
include("${CMAKE_CURRENT_LIST_DIR}/../CompiledTarget.cmake")
truedigits_add_compiled("${CMAKE_CURRENT_LIST_DIR}/../../include")
