"""The Conan 2 recipe: conan create . -s compiler.cppstd=20"""

import re
from pathlib import Path
from typing import Any

from conan import ConanFile
from conan.tools.build import check_min_cppstd
from conan.tools.files import copy

ADD_COMPILED = "cmake/conan/AddCompiled.cmake"
PACKAGED = ("include/*", "cmake/CompiledTarget.cmake", ADD_COMPILED)


class Truedigits(ConanFile):
    name = "truedigits"
    description = "Multiprecision numbers with proven error bounds"
    license = "BSL-1.0"
    topics = ("multiprecision", "interval-arithmetic", "wigner-symbols", "header-only")
    package_type = "header-library"
    settings: Any = ("os", "arch", "compiler", "build_type")  # Conan puts an object in place of the names
    exports_sources = (*PACKAGED, "LICENSE")
    no_copy_source = True
    test_package_folder = "cmake/conan/test_package"

    def set_version(self) -> None:
        header = Path(self.recipe_folder, "include/truedigits/version.hpp").read_text(encoding="utf-8")
        self.version = ".".join(re.findall(r"#define TRUEDIGITS_VERSION_\w+ (\d+)", header))

    def requirements(self) -> None:
        self.requires("boost/[>=1.74.0 <2]", transitive_headers=True)

    def validate(self) -> None:
        check_min_cppstd(self, 20)

    def package_id(self) -> None:
        self.info.clear()

    def package(self) -> None:
        for pattern in PACKAGED:
            copy(self, pattern, self.source_folder, self.package_folder)
        copy(self, "LICENSE", self.source_folder, Path(self.package_folder, "licenses"))

    def package_info(self) -> None:
        self.cpp_info.bindirs = []
        self.cpp_info.libdirs = []
        self.cpp_info.requires = ["boost::headers"]
        self.cpp_info.set_property("cmake_build_modules", [ADD_COMPILED])
        if self.settings.os in ("Linux", "FreeBSD"):
            self.cpp_info.system_libs = ["pthread"]
