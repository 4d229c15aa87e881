# What `cmake --install` and CPack deliver. Nothing names the prefix, so an installed tree can be moved.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(packageDir ${CMAKE_INSTALL_DATADIR}/truedigits)

install(DIRECTORY include/ TYPE INCLUDE)
install(TARGETS truedigits EXPORT truedigitsTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT truedigitsTargets NAMESPACE truedigits:: DESTINATION ${packageDir})

configure_file(cmake/truedigitsConfig.cmake.in truedigitsConfig.cmake @ONLY)
# A program written for one release works with every later one.
write_basic_package_version_file(truedigitsConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES LICENSE cmake/BoostHeaders.cmake cmake/CompiledTarget.cmake ${PROJECT_BINARY_DIR}/truedigitsConfig.cmake
              ${PROJECT_BINARY_DIR}/truedigitsConfigVersion.cmake DESTINATION ${packageDir})

cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig
           OUTPUT_VARIABLE includeFromPkgConfig)
configure_file(cmake/truedigits.pc.in truedigits.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/truedigits.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

if(TRUEDIGITS_BUILD_EXAMPLES)
  install(TARGETS calculator wigner)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_VERBATIM_VARIABLES ON)
  set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/build/" "^${PROJECT_BINARY_DIR}/")
  if(NOT TRUEDIGITS_BUILD_EXAMPLES)
    set(CPACK_PACKAGE_FILE_NAME truedigits-${PROJECT_VERSION})
  endif()
  include(CPack)
endif()
