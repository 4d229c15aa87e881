"""Rewrites the figures of the performance page from the JSON that the benchmarks write with --benchmark_out.

    tables.py PAGE.md RESULTS.json...

The page marks each block, and ends it with <!-- end -->:

    <!-- table: NAME; COLUMN, ... -->      a table of the benchmarks; a column is "time" or a peer
    <!-- summary: NAME / PEER; ... -->     the mean and the worst ratio of each, and the rows that we lose

Each column comes from one run: the last that has it. A block that no run serves stays as it is.
"""

import re
import sys
from pathlib import Path
from statistics import geometric_mean

from results import OURS, Table, read_tables

BLOCK = re.compile(r"(<!-- (table|summary): (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)
WITH_DIGITS = re.compile(r"(.*?),? (\d+)")

Column = dict[str, float]
Runs = list[dict[str, Table]]


def column_of(runs: Runs, table: str, name: str) -> Column:
    for run in reversed(runs):
        column = {row: times[OURS] / (1 if name == "time" else times[name])
                  for row, times in run.get(table, {}).items() if OURS in times and name in (*times, "time")}
        if column:
            return column
    raise LookupError(f"no run has {name} in {table}")


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:#.{3 if round(value, 2) >= 1 else 2}g}"


def cell(name: str, value: float | None) -> str:
    if value is None:
        return ""
    return f"**{figure(value)}**" if name != "time" and round(value, 2) > 1 else figure(value)


def markdown(heads: list[str], rows: list[list[str]], rule: str = "--:|") -> str:
    lines = ["| " + " | ".join(row) + " |" for row in [heads, *rows]]
    return "\n".join(["", lines[0], "|---|" + rule * (len(heads) - 1), *lines[1:], "", ""])


def table_block(runs: Runs, request: str) -> str:
    """Where each row ends with its digits, the digits become the columns."""
    table, names = request.split("; ")
    columns = {name: column_of(runs, table, name) for name in names.split(", ")}
    rows = list(dict.fromkeys(row for column in columns.values() for row in column))
    heads = ["µs" if name == "time" else f"/ {name}" for name in columns]
    parts = [found for row in rows if (found := WITH_DIGITS.fullmatch(row)) and "=" not in row]
    if len(parts) < len(rows):
        return markdown([table, *heads],
                        [[row, *(cell(name, column.get(row)) for name, column in columns.items())]
                         for row in rows])
    sizes = sorted({int(part[2]) for part in parts})
    grid: dict[str, dict[int, str]] = {}
    for part in parts:
        cells = [cell(name, column.get(part[0])) or "–" for name, column in columns.items()]
        grid.setdefault(part[1], {})[int(part[2])] = " · ".join(cells)
    return markdown([" · ".join(heads), *(f"{size:,}" for size in sizes)],
                    [[work, *(cells.get(size, "") for size in sizes)] for work, cells in grid.items()])


def summary_block(runs: Runs, request: str) -> str:
    rows = []
    for item in request.replace("\n", " ").split("; "):
        table, peer = item.strip().split(" / ")
        column = column_of(runs, table, peer)
        lost = [row.replace(",", "") for row, ratio in column.items() if round(ratio, 2) > 1]
        rows.append([table, peer, cell(peer, geometric_mean(column.values())),
                     cell(peer, max(column.values())), "; ".join(lost)])
    return markdown(["Table", "Peer", "Mean", "Worst", "Where we lose"], rows, "---|")


def rewritten(block: re.Match[str], runs: Runs) -> str:
    try:
        return block[1] + (table_block if block[2] == "table" else summary_block)(runs, block[3]) + block[4]
    except LookupError as error:
        print(f"left as it was: {error}", file=sys.stderr)
        return block[0]


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    page = Path(sys.argv[1])
    results = [read_tables(Path(name)) for name in sys.argv[2:]]
    page.write_text(BLOCK.sub(lambda block: rewritten(block, results), page.read_text(encoding="utf-8")),
                    encoding="utf-8")
