"""Checks the output that the examples and the manual show.

    printed.py join FILE         write all programs into one source file
    printed.py programs BINARY   run each program of that file, once it is built
    printed.py commands FOLDER   run the manual's commands, with our two programs in FOLDER
    printed.py alone COMPILER... compile the released programs with just the headers that they include

A program is examples/*/NAME.cpp with its output in NAME.txt, or a ```cpp block that ends with `int main()`.
A block's output is the first ```text block before the next ```cpp block; without one it must print nothing.
A command is a `$ ` line of a ```console block that starts with `truedigits`, `wigner` or `./dev run`, perhaps
after `echo ... |`. The lines below it are its standard output and standard error.

The programs and commands of each release are kept in released/, in the same form, and are run too.
"""

import difflib
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
RELEASED = sorted(Path(__file__).resolve().parent.glob("released/*.md"))
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
INCLUDE = re.compile(r"^#include <.*$", re.MULTILINE)
END_OF_MAIN = re.compile(r"^}|}(?=\s*\Z)", re.MULTILINE)  # a function-try-block has several
PROMPTED = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
OUR_COMMAND = re.compile(r"((echo|printf) .*\| *)?(truedigits|wigner)\b")
TIMEOUT_SECONDS = 300


@dataclass
class Sample:
    path: Path
    line: int
    source: str
    shown: str = ""


def blocks_by_page() -> Iterator[list[tuple[str, Sample]]]:
    for page in [*sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]), *RELEASED]:
        text = page.read_text(encoding="utf-8")
        yield [(found[1], Sample(page, text.count("\n", 0, found.start(2)) + 1, found[2]))
               for found in FENCED.finditer(text)]


def programs() -> Iterator[Sample]:
    for path in sorted(ROOT.glob("examples/*/*.cpp")):
        output = path.with_suffix(".txt")
        if output.exists():
            yield Sample(path, 1, path.read_text(encoding="utf-8"), output.read_text(encoding="utf-8"))
    for blocks in blocks_by_page():
        for index, (language, block) in enumerate(blocks):
            if language == "cpp" and " main(" in block.source:
                following = takewhile(lambda later: later[0] != "cpp", blocks[index + 1:])
                block.shown = next((later.source for kind, later in following if kind == "text"), "")
                yield block


def commands() -> Iterator[Sample]:
    sessions = (block for blocks in blocks_by_page() for language, block in blocks if language == "console")
    for session in sessions:
        for found in PROMPTED.finditer(session.source):
            command = found[1].replace("./dev run", "truedigits", 1)
            if OUR_COMMAND.match(command):
                line = session.line + session.source.count("\n", 0, found.start())
                yield Sample(session.path, line, command, found[2])


def as_namespace(index: int, program: Sample) -> str:
    """Keeps the line numbers. Outside main, the closing `return 0` is not implied, so it is added."""
    before, _, body = INCLUDE.sub("", program.source).partition("int main()")
    return (f'namespace program{index} {{\n#line {program.line} "{program.path.as_posix()}"\n'
            f"{before}int run(){END_OF_MAIN.sub('return 0; }', body)}}}\n")


def joined(samples: list[Sample]) -> str:
    includes = sorted({line for program in samples for line in INCLUDE.findall(program.source)})
    entries = ", ".join(f"program{index}::run" for index in range(len(samples)))
    return "\n".join([
        *includes,
        "#include <string>",
        *(as_namespace(index, program) for index, program in enumerate(samples)),
        f"int (*const programs[])() = {{{entries}}};",
        "int main(int, char** arguments) { return programs[std::stoul(arguments[1])](); }\n",
    ])


def join(target: Path) -> None:
    text = joined(list(programs()))
    if not target.exists() or target.read_text(encoding="utf-8") != text:
        target.write_text(text, encoding="utf-8")


def compile_alone(compiler: list[str]) -> Iterator[bool]:
    """In one file, a program could lean on the headers of another. So each set of ours gets a file."""
    groups: dict[frozenset[str], list[Sample]] = {}
    for program in programs():
        if program.path in RELEASED:
            ours = frozenset(line for line in INCLUDE.findall(program.source) if "<truedigits/" in line)
            groups.setdefault(ours, []).append(program)
    for group in groups.values():
        yield subprocess.run([*compiler, "-fsyntax-only", "-x", "c++", "-"], input=joined(group),
                             encoding="utf-8", check=False).returncode == 0


def lines_of(text: str) -> list[str]:
    return [line.rstrip() for line in text.rstrip().splitlines()]


def prints_as_shown(sample: Sample, command: list[str], must_succeed: bool) -> bool:
    result = subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT, encoding="utf-8", timeout=TIMEOUT_SECONDS, check=False)
    changes = list(difflib.unified_diff(lines_of(sample.shown), lines_of(result.stdout), "shown", "printed",
                                        lineterm=""))
    passed = not changes and (result.returncode == 0 or not must_succeed)
    if not passed:
        print(f"{sample.path}:{sample.line}: ended with status {result.returncode}", *changes, sep="\n")
    return passed


def main() -> int:
    if len(sys.argv) > 2 and sys.argv[1] == "alone":
        results = list(compile_alone(sys.argv[2:]))
        print(f"{sum(results)} of {len(results)} sets of headers serve their released programs")
        return 0 if results and all(results) else 1
    if len(sys.argv) != 3 or sys.argv[1] not in ("join", "programs", "commands"):
        sys.exit(__doc__)
    action, path = sys.argv[1], Path(sys.argv[2]).resolve()
    if action == "join":
        join(path)
        return 0
    if action == "programs":
        results = [prints_as_shown(program, [str(path), str(index)], must_succeed=True)
                   for index, program in enumerate(programs())]
    else:
        os.environ["PATH"] = f"{path}{os.pathsep}{os.environ['PATH']}"
        results = [prints_as_shown(command, ["sh", "-c", command.source], must_succeed=False)
                   for command in commands()]
    print(f"{sum(results)} of {len(results)} {action} print what is shown")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
