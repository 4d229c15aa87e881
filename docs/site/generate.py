"""Writes the parts of the manual that come from the library: the index of functions, and the plots.

    generate.py CALCULATOR           write them
    generate.py CALCULATOR --check   fail if one differs from what is there
"""

import re
import subprocess
import sys
from pathlib import Path

from plots import PLOTS, drawn

DOCS = Path(__file__).resolve().parents[1]
TOPIC = re.compile(r"^(?P<usages>\S.*?): (?P<summary>.+)\n(?P<complex>  Its arguments.*\n)?"
                   r"(?:  In C\+\+: <truedigits/(?P<header>.*)>\n)?  Manual: docs/(?P<page>.*)$",
                   re.MULTILINE)

INDEX_HEAD = """\
<!-- Written by ./dev docs refresh, from the library's registry and the calculator's help. -->
# Index of functions

Each name works in [the calculator](calculator.md). One with a header is a C++ function with
[these signatures](reference/signatures.md); for the others, see the link. ℂ marks
those that take complex arguments.
"""


def answers(calculator: str, lines: list[str], *options: str) -> list[str]:
    """One for each line, which is empty where the calculator refuses it."""
    result = subprocess.run([calculator, *options], input="\n".join(lines), capture_output=True,
                            encoding="utf-8", check=False)
    refused = {int(number) for number in re.findall(r"^truedigits: line (\d+): .*\n.*\n *\^$", result.stderr,
                                                    re.MULTILINE)}
    printed = result.stdout.splitlines()
    if len(printed) + len(refused) != len(lines):
        sys.exit(f"{calculator} failed:\n{result.stderr}")
    remaining = iter(printed)
    return ["" if number in refused else next(remaining) for number in range(1, len(lines) + 1)]


def link_to(name: str, page: str) -> str:
    """The section whose heading has the name, or else the first that has it in code."""
    path = DOCS / page
    if not path.exists():  # a header in a folder may share the folder's page
        path = path.parent.with_suffix(".md")
    sections = re.split(r"^#{2,3} ", path.read_text(encoding="utf-8"), flags=re.MULTILINE)[1:]
    headed = [(section.partition("\n")[0], section) for section in sections]
    matches = ([heading for heading, _ in headed if f"`{name}`" in heading]
               + [heading for heading, text in headed if re.search(rf"`{name}[`(]", text)])
    anchor = "#" + re.sub(r"[^\w -]", "", matches[0].lower()).replace(" ", "-") if matches else ""
    return path.relative_to(DOCS).as_posix() + anchor


def index(calculator: str) -> str:
    usages = subprocess.check_output([calculator, "--functions"], encoding="utf-8").splitlines()
    names = sorted({usage.partition("(")[0] for usage in usages}, key=lambda name: (name.lower(), name))
    helps = subprocess.check_output([calculator], input="".join(f"help {name}\n" for name in names),
                                    encoding="utf-8")
    topics = list(TOPIC.finditer(helps))
    if len(topics) != len(names):
        sys.exit("a function has no description in the calculator's help")
    text, letter = INDEX_HEAD, ""
    for name, topic in zip(names, topics):
        if name[0].upper() != letter:
            letter = name[0].upper()
            text += f"\n## {letter}\n\n| Call | Is | Header |\n|---|---|---|\n"
        call = ", ".join(f"`{usage}`" for usage in topic["usages"].split(" or "))
        summary = re.sub(r"([|*_])", r"\\\1", topic["summary"])
        header = f"`{topic['header']}`" if topic["header"] else ""
        mark = " (ℂ)" if topic["complex"] else ""
        text += f"| [{call}]({link_to(name, topic['page'])}) | {summary}{mark} | {header} |\n"
    return text


def main() -> int:
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["--check"]):
        sys.exit(__doc__)
    calculator = sys.argv[1]
    files = {DOCS / "functions.md": index(calculator)}
    for name, plot in PLOTS.items():
        files[DOCS / "images" / "plots" / f"{name}.svg"] = drawn(
            plot, lambda lines: answers(calculator, lines, "--digits", "6", "--effort", "100"))
    stale = [path for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text]
    if sys.argv[2:] and stale:
        print(*stale, "are out of date; run ./dev docs refresh")
        return 1
    for path in stale:
        path.write_text(files[path], encoding="utf-8")
    print(f"{len(files)} files are up to date")
    return 0


if __name__ == "__main__":
    sys.exit(main())
