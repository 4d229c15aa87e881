"""A plot for each family of functions. Each point is a correctly rounded value from the calculator."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Callable, Iterator

WIDTH, HEIGHT = 640, 300
LEFT, RIGHT, TOP, BOTTOM = 48, 628, 32, 276
COLOURS = ["#3b74d9", "#d9772b", "#2e9e6b", "#b455c9", "#8a8f98"]
INK = "#7d8490"  # legible on a light page and on a dark one


@dataclass
class Plot:
    curves: list[str]
    xs: tuple[float, float]
    ys: tuple[float, float]
    dots: bool = False  # x takes the integers only

    def points(self) -> list[Fraction]:
        first, last = (Fraction(str(end)) for end in self.xs)
        steps = int(last - first) if self.dots else 240
        return [first + (last - first) * step / steps for step in range(steps + 1)]

    def across(self, x: float) -> float:
        return LEFT + (RIGHT - LEFT) * (x - self.xs[0]) / (self.xs[1] - self.xs[0])

    def up(self, y: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * (y - self.ys[0]) / (self.ys[1] - self.ys[0])


PLOTS = {
    "powers": Plot(["sqrt(x)", "cbrt(x)", "exp(x)", "log(x)"], (-3, 5), (-3, 4)),
    "trigonometric": Plot(["sin(x)", "cos(x)", "tan(x)", "cot(x)"], (-4, 4), (-3, 3)),
    "inverse-trigonometric": Plot(["asin(x)", "acos(x)", "atan(x)"], (-3, 3), (-2, 3.5)),
    "hyperbolic": Plot(["sinh(x)", "cosh(x)", "tanh(x)", "asinh(x)"], (-3, 3), (-3, 4)),
    "special": Plot(["Gamma(x)", "digamma(x)", "zeta(x)"], (-4, 4), (-6, 6)),
    "gamma": Plot(["gammaP(1/2, x)", "gammaP(2, x)", "gammaP(5, x)", "polygamma(1, x)"], (0, 10), (0, 1.5)),
    "zeta": Plot(["hurwitzZeta(-3/2, x)", "polylog(2, x)", "polylog(1/2, x)"], (-2, 2), (-1.5, 2)),
    "erf": Plot(["erf(x)", "erfc(x)", "expIntegralEi(x)", "sinIntegral(x)", "cosIntegral(x)"],
                (-4, 8), (-2, 3)),
    "bessel": Plot(["besselJ(0, x)", "besselJ(1, x)", "besselY(0, x)", "besselK(0, x)", "airyAi(-x)"],
                   (0, 15), (-1, 1.25)),
    "elliptic": Plot(["ellipticK(x)", "ellipticE(x)", "ellipticF(1, x)"], (-2, 1), (0, 3.5)),
    "polynomials": Plot(["legendreP(2, x)", "legendreP(5, x)", "chebyshevT(5, x)"], (-1, 1), (-1.2, 1.2)),
    "hypergeometric": Plot(["hyp0f1(1, x)", "hyp1f1(-3/2, 1, x)", "hypU(1, 1, x)", "hyp2f1(1, 1, 2, x)"],
                           (-6, 6), (-3, 5)),
    "lambert": Plot(["lambertW(x)", "lambertW(x, -1)"], (-0.3678, 2), (-4, 1)),
    "bernoulli": Plot(["log10(abs(bernoulli(2x)))"], (0, 25), (-5, 25), dots=True),
    "prime": Plot(["primePi(floor(x))", "x/log(x)"], (2, 122), (0, 32)),
    "wigner": Plot(["wigner3j(40, 30, x, 10, -25, 15)"], (10, 75), (-0.06, 0.06), dots=True),
}


def ticks(low: float, high: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10((high - low) / 9))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power * 9 >= high - low)
    return [index * step for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def axes(plot: Plot) -> Iterator[str]:
    for tick in ticks(*plot.xs):
        x = plot.across(tick)
        yield f'<path d="M{x:.1f} {TOP}V{BOTTOM}" stroke="{INK}" opacity="{0.2 if tick else 0.8}"/>'
        yield f'<text x="{x:.1f}" y="{BOTTOM + 18}" text-anchor="middle">{tick:g}</text>'
    for tick in ticks(*plot.ys):
        y = plot.up(tick)
        yield f'<path d="M{LEFT} {y:.1f}H{RIGHT}" stroke="{INK}" opacity="{0.2 if tick else 0.8}"/>'
        yield f'<text x="{LEFT - 6}" y="{y + 4:.1f}" text-anchor="end">{tick:g}</text>'


def path_of(plot: Plot, values: list[str]) -> str:
    """The line breaks where there is no value, and where it leaps from one side of a pole to the other."""
    path, before = "", None
    for x, value in zip(plot.points(), values):
        y = plot.up(float(value.partition(" +/-")[0])) if value else None
        if y is not None:
            y = min(max(y, -HEIGHT), 2 * HEIGHT)
            joins = before is not None and abs(y - before) < HEIGHT and not plot.dots
            path += f"{'L' if joins else 'M'}{plot.across(float(x)):.1f} {y:.1f}{'h0' if plot.dots else ''}"
        before = y
    return path


def drawn(plot: Plot, calculate: Callable[[list[str]], list[str]]) -> str:
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" '
             f'height="{HEIGHT}" font-family="sans-serif" font-size="13" fill="{INK}">',
             f'<clipPath id="frame"><path d="M0 {TOP}H{WIDTH}V{BOTTOM}H0Z"/></clipPath>', *axes(plot)]
    legend = ""
    for curve, colour in zip(plot.curves, COLOURS):
        values = calculate([f"x = {x}; {curve}" for x in plot.points()])
        if not any(values):
            raise ValueError(f"{curve} has no value")
        parts.append(f'<path d="{path_of(plot, values)}" clip-path="url(#frame)" fill="none" '
                     f'stroke="{colour}" stroke-width="{6 if plot.dots else 2}" '
                     'stroke-linecap="round" stroke-linejoin="round"/>')
        legend += f'<tspan dx="{18 if legend else 0}" fill="{colour}">{curve}</tspan>'
    return "\n".join([*parts, f'<text x="{LEFT}" y="18">{legend}</text>', "</svg>\n"])
