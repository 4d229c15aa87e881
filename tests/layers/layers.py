"""Checks the shape of include/truedigits, or of the folder that is given in its place.

- A file includes only its own layer and lower ones, and never itself by way of others.
- No two files have one name.
- Each file of bodies is in exactly one source of the compiled library.

A header's closing include of its own bodies does not count, since the bodies may need higher layers.
"""

import graphlib
import re
import sys
from collections import Counter
from pathlib import Path
from typing import Iterator, Optional

# Lowest first. In a pattern, * does not match a slash.
LAYERS = [
    "version.hpp errors.hpp limits.hpp digits.hpp detail/*.hpp",
    "detail/binary_limbs/*",
    "detail/decimal_words/*",
    "detail/radix/*",
    "detail/text/*",
    "detail/kernels/*",
    "detail/intervals/*",
    "detail/calls/*",
    "detail/functions/*",
    "detail/big_integers/*",
    "detail/primes/*",
    "decimal/* decimal.hpp text.hpp",
    "constants.hpp elementary.hpp evaluate.hpp",
    "rational/*",
    "detail/fractions/*",
    "rational.hpp bernoulli.hpp prime.hpp",
    "ifactor/* ifactor.hpp",
    "surd/*",
    "detail/surds/*",
    "surd.hpp",
    "detail/special_functions/*",
    "special.hpp",
    "complex/*",
    "detail/complex_plane/*",
    "complex.hpp",
    "detail/formulas/*",
    "special/*",
    "detail/families/*",
    "detail/binary_floats/*",
    "float.hpp",
    "detail/recoupling/*",
    "wigner/* wigner3j.hpp",
    "registry.hpp",
    "detail/jets/*",
    "solvers/*",
    "detail/solving/*",
    "solvers.hpp",
    "detail/bodies/*",
    "truedigits.hpp",
    "detail/interop/*",
    "adapters/*",
    "compiled/*",
]

INCLUDE = re.compile(r'^#include (?:"(.*)"|<truedigits/(.*)>)', re.MULTILINE)
OWN_BODIES = re.compile(r'^#ifndef TRUEDIGITS_COMPILED\n(#include ".*\.ipp"\n)+#endif\n\Z', re.MULTILINE)

Includes = dict[str, list[str]]


def layer_of(name: str) -> Optional[int]:
    for level, patterns in enumerate(LAYERS):
        if any(Path("/", name).match(f"/{pattern}") for pattern in patterns.split()):
            return level
    return None


def read_includes(root: Path) -> Includes:
    def included_by(path: Path) -> Iterator[str]:
        for beside, rooted in INCLUDE.findall(OWN_BODIES.sub("", path.read_text(encoding="utf-8"))):
            yield (path.parent / beside if beside else root / rooted).resolve().relative_to(root).as_posix()

    return {path.relative_to(root).as_posix(): list(included_by(path))
            for path in sorted(root.rglob("*.[hic]pp"))}


def wrong_directions(includes: Includes) -> Iterator[str]:
    for name, others in includes.items():
        level = layer_of(name)
        if level is None:
            yield f"{name} is in no layer; add it to LAYERS"
            continue
        for other in others:
            if (layer_of(other) or 0) > level:
                yield f"{name} includes {other}, which is in a higher layer"
    try:
        graphlib.TopologicalSorter(includes).prepare()
    except graphlib.CycleError as error:
        yield "a cycle of includes: " + ", ".join(error.args[1])


def repeated_names(includes: Includes) -> Iterator[str]:
    for name, count in Counter(Path(name).name for name in includes).items():
        if count > 1:
            yield f"{count} files are called {name}"


def misplaced_bodies(includes: Includes) -> Iterator[str]:
    uses = Counter(other for name in includes if name.startswith("compiled/") for other in includes[name])
    for name in includes:
        if name.endswith(".ipp") and uses[name] != 1:
            yield f"{name} is in {uses[name]} sources of compiled/"


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent / "../../include/truedigits"
    includes = read_includes(root.resolve())
    faults = [*wrong_directions(includes), *repeated_names(includes), *misplaced_bodies(includes)]
    print(*faults, f"{len(faults)} faults in {len(includes)} files", sep="\n")
    return 0 if includes and not faults else 1


if __name__ == "__main__":
    sys.exit(main())
