"""Plots time against digits from the JSON that the benchmarks write with --benchmark_out.

    plot.py RESULTS.json PICTURE.png
"""

import json
import sys
from collections import defaultdict
from pathlib import Path

import matplotlib.pyplot as plt

PANELS = ["exp", "log", "sin", "atan", "Gamma", "multiply"]
COLOURS = {"truedigits": "#0072b2", "Arb": "#d55e00", "MPFR": "#009e73", "cpp_dec_float": "#777777"}
LINE_STYLES = {"functions": "-", "arithmetic": "-", "long first call": ":"}

Curves = dict[tuple[str, str, str], dict[int, float]]


def read_curves(path: Path) -> Curves:
    """The least microseconds at each number of digits, by function, library and table."""
    curves: Curves = defaultdict(dict)
    for run in json.loads(path.read_text())["benchmarks"]:
        table, row, library = run["name"].split("|")[:3]
        if run["run_type"] == "iteration" and table in LINE_STYLES:
            function, digits = row.split()
            microseconds = run["real_time" if "manual_time" in run["name"] else "cpu_time"] / 1000
            curve = curves[function, library, table]
            curve[int(digits)] = min(curve.get(int(digits), microseconds), microseconds)
    return curves


def plot(curves: Curves, path: Path) -> None:
    figure, axes = plt.subplots(2, 3, figsize=(10, 6), layout="constrained")
    for panel, axis in zip(PANELS, axes.flat):
        for library, colour in COLOURS.items():
            for table, style in LINE_STYLES.items():
                points = sorted(curves.get((panel, library, table), {}).items())
                label = library if style == "-" else None
                if points:
                    axis.loglog(*zip(*points), style, marker="o", markersize=3, color=colour, label=label)
        axis.set(title=panel, xlabel="digits", ylabel="microseconds")
        axis.grid(alpha=0.3)
    axes.flat[0].legend(title="dotted: first call", fontsize="small", title_fontsize="small")
    figure.savefig(path, dpi=90)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    plot(read_curves(Path(sys.argv[1])), Path(sys.argv[2]))
