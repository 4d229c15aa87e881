# Defines Boost::headers if there is a Boost of at least this version, and otherwise sets `problem` to a message.
# A Boost that is only headers has no package file, and since CMake 3.30 no module looks for it.
function(truedigits_find_boost least problem)
  set(${problem} "" PARENT_SCOPE)
  find_package(Boost ${least} QUIET)
  if(TARGET Boost::headers)
    return()
  endif()

  find_path(Boost_INCLUDE_DIR boost/version.hpp PATH_SUFFIXES include DOC "The folder that holds boost/"
    HINTS ${BOOST_INCLUDEDIR} ${Boost_ROOT} ${BOOST_ROOT} ENV BOOST_INCLUDEDIR ENV Boost_ROOT ENV BOOST_ROOT)
  set(found "none")
  if(EXISTS "${Boost_INCLUDE_DIR}/boost/version.hpp")
    file(STRINGS "${Boost_INCLUDE_DIR}/boost/version.hpp" line REGEX "^#define BOOST_LIB_VERSION ")
    string(REGEX REPLACE ".*\"([0-9]+)_([0-9]+).*" "\\1.\\2" version "${line}")
    if(version VERSION_GREATER_EQUAL least)
      add_library(Boost::headers INTERFACE IMPORTED)
      set_target_properties(Boost::headers PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${Boost_INCLUDE_DIR}")
      return()
    endif()
    set(found "${version} in ${Boost_INCLUDE_DIR}")
  endif()
  set(${problem} "truedigits needs the headers of Boost ${least} or later, and found ${found}. \
Set Boost_INCLUDE_DIR to the folder that holds boost/." PARENT_SCOPE)
endfunction()
