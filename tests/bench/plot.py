"""Plots time against digits from the JSON that the benchmarks write with --benchmark_out.

    plot.py RESULTS.json PICTURE.png
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt

from results import OURS, Table, read_tables

PANELS = ["exp", "log", "sin", "atan", "Gamma", "multiply"]
COLOURS = {"truedigits": "#0072b2", "Arb": "#d55e00", "MPFR": "#009e73", "cpp_dec_float": "#777777"}
LINE_STYLES = {"functions": "-", "arithmetic": "-", "long first call": ":"}
RATIOS = {"functions": "warm", "first call, text to text": "first call, text to text",
          "total of the first 100": "first 100 calls"}


def curve(table: Table, function: str, library: str) -> dict[int, float]:
    """Microseconds by digits."""
    return dict(sorted((int(row.split()[1]), times[library]) for row, times in table.items()
                       if row.split()[0] == function and library in times))


def plot(tables: dict[str, Table], path: Path) -> None:
    tables["functions"] |= tables["functions at few digits"]
    figure, axes = plt.subplots(3, 3, figsize=(10, 8.5), layout="constrained")
    for (name, title), axis in zip(RATIOS.items(), axes[0]):
        for function in PANELS:
            if arb := curve(tables[name], function, "Arb"):
                ours = curve(tables[name], function, OURS)
                axis.semilogx(list(arb), [ours[digits] / arb[digits] for digits in arb], marker="o",
                              markersize=3, label=function)
        axis.axhline(1, color="black", linewidth=1)
        axis.set(title=title, ylabel="our time / Arb's", ylim=(0, None))
    axes[0, 0].legend(fontsize="small", ncol=2)
    for panel, axis in zip(PANELS, axes[1:].flat):
        for library, colour in COLOURS.items():
            for name, style in LINE_STYLES.items():
                if points := curve(tables.get(name, {}), panel, library):
                    axis.loglog(list(points), list(points.values()), style, marker="o", markersize=3,
                                color=colour, label=library if style == "-" else None)
        axis.set(title=panel, ylabel="microseconds")
    axes[1, 0].legend(title="dotted: first call", fontsize="small", title_fontsize="small")
    for axis in axes.flat:
        axis.set(xlabel="digits")
        axis.grid(alpha=0.3)
    figure.savefig(path, dpi=90)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    plot(read_tables(Path(sys.argv[1])), Path(sys.argv[2]))
