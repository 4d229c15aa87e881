// The library's version. CMake and the Conan recipe read it from here.
#pragma once

#define TRUEDIGITS_VERSION_MAJOR 0
#define TRUEDIGITS_VERSION_MINOR 2
#define TRUEDIGITS_VERSION_PATCH 0

/// For `#if`: version 1.2.3 is 10203.
#define TRUEDIGITS_VERSION                                                                                   \
    (TRUEDIGITS_VERSION_MAJOR * 10000 + TRUEDIGITS_VERSION_MINOR * 100 + TRUEDIGITS_VERSION_PATCH)
