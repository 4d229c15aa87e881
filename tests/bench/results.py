"""Reads the JSON that the benchmarks write with --benchmark_out."""

import json
from pathlib import Path

OURS = "truedigits"

# The least microseconds by row and library.
Table = dict[str, dict[str, float]]


def read_tables(path: Path) -> dict[str, Table]:
    """Tables and rows come in the order of their registration."""
    tables: dict[str, Table] = {}
    for run in sorted(json.loads(path.read_text())["benchmarks"], key=lambda run: int(run["family_index"])):
        if run["run_type"] == "iteration":
            table, row, library = run["name"].split("|")[:3]
            microseconds = run["real_time" if "manual_time" in run["name"] else "cpu_time"] / 1000
            times = tables.setdefault(table, {}).setdefault(row, {})
            times[library] = min(times.get(library, microseconds), microseconds)
    return tables
