// Draws a band or a family of values over two axes.
import { svg } from "./dom.js";

const margin = { left: 58, right: 14, top: 10, bottom: 40 };

/** Beside a gap, this share of the range may leave the picture at the top, and as much at the bottom. */
const outlyingShare = 0.03;

/** @typedef {[low: number, high: number]} Span */

/**
 * Multiples of 1, 2 or 5 times a power of ten.
 * @type {(span: Span, most: number) => number[]}
 */
function ticksIn([low, high], most) {
    const least = (high - low) / most;
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= least) || 10);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 },
                      (_, index) => Number(((first + index) * step).toPrecision(14)));
}

/** @param {number} tick */
function labelOf(tick) {
    const isPlain = tick === 0 || (Math.abs(tick) >= 1e-4 && Math.abs(tick) < 1e6);
    return (isPlain ? String(tick) : tick.toExponential().replace("+", "")).replace(/-/g, "−");
}

/**
 * With some room, and wide enough for its ticks to differ.
 * @type {(span: Span) => Span}
 */
function padded([low, high]) {
    const size = Math.max(Math.abs(low), Math.abs(high));
    const room = size < 1e-300 ? 1 : Math.max((high / 2 - low / 2) / 10, size * 1e-9);
    return [Math.max(low - room, -Number.MAX_VALUE / 2), Math.min(high + room, Number.MAX_VALUE / 2)];
}

/** Axes that fill the width of their element, at one unit to a pixel. */
class Frame {
    /**
     * @param {Element} element
     * @param {Span} xs
     * @param {Span} ys
     * @param {string} name of the horizontal axis
     */
    constructor(element, xs, ys, name) {
        const width = Math.max(element.getBoundingClientRect().width, 260);
        const height = Math.round(Math.min(0.75 * width, 380));
        const yTicks = ticksIn(ys, 7);
        this.left = Math.max(margin.left, 12 + 7 * Math.max(...yTicks.map((tick) => labelOf(tick).length)));
        this.right = width - margin.right;
        this.bottom = height - margin.bottom;
        this.xs = xs;
        this.ys = ys;
        const longest = Math.max(...ticksIn(xs, 10).map((tick) => labelOf(tick).length));
        const xTicks = ticksIn(xs, Math.max((this.right - this.left) / Math.max(45, 9 * longest), 2));
        /** @type {(tick: number, path: string) => Element} */
        const line = (tick, d) => svg("path", { class: tick === 0 ? "axis" : "gridline", d });
        element.setAttribute("viewBox", `0 0 ${width} ${height}`);
        element.replaceChildren(
            ...xTicks.flatMap((tick) => [
                line(tick, `M${this.x(tick)} ${margin.top}V${this.bottom}`),
                svg("text", { x: this.x(tick), y: this.bottom + 16 }, labelOf(tick))]),
            ...yTicks.flatMap((tick) => [
                line(tick, `M${this.left} ${this.y(tick)}H${this.right}`),
                svg("text", { class: "ordinate", x: this.left - 6, y: this.y(tick) + 4 }, labelOf(tick))]),
            svg("text", { class: "name", x: (this.left + this.right) / 2, y: height - 4 }, name));
    }

    /** @param {number} value */
    x(value) {
        return this.left + (this.right - this.left) * (value - this.xs[0]) / (this.xs[1] - this.xs[0]);
    }

    /** @param {number} value */
    y(value) {
        const share = (value - this.ys[0]) / (this.ys[1] - this.ys[0]);
        return this.bottom - (this.bottom - margin.top) * Math.min(Math.max(share, 0), 1);
    }

    /** @type {(strip: Strip) => string} */
    box([from, to, low, high]) {
        const [left, right, top, bottom] =
            [this.x(from), this.x(to), this.y(high), this.y(low)].map((pixel) => pixel.toFixed(2));
        return `M${left} ${top}H${right}V${bottom}H${left}Z`;
    }
}

/**
 * The ranges of x that have no strip.
 * @param {Band} band
 */
export function gapsIn({ from, to, strips }) {
    const ends = [from, ...strips.map((strip) => strip[1])];
    return ends.map((end, index) => [end, index < strips.length ? strips[index][0] : to])
        .filter(([start, stop]) => start < stop);
}

/**
 * The range of the values. Those that run off to a pole would flatten all the rest.
 * @type {(band: Band) => Span}
 */
function heightOf(band) {
    const covered = band.strips.reduce((sum, [from, to]) => sum + (to - from), 0);
    /** @type {(side: number, sign: number, share: number) => number} */
    const extreme = (side, sign, share) => {
        let passed = 0;
        const ordered = [...band.strips].sort((a, b) => sign * (b[side] - a[side]));
        return (ordered.find(([from, to]) => (passed += to - from) >= share * covered) || ordered[0])[side];
    };
    const [low, high] = [extreme(2, -1, outlyingShare), extreme(3, 1, outlyingShare)];
    const [least, most] = [extreme(2, -1, 0), extreme(3, 1, 0)];
    const reach = gapsIn(band).length > 0 ? high - low : Infinity;
    return [low - least > reach ? low : least, most - high > reach ? high : most];
}

/**
 * Returns whether some of the band lies outside the picture.
 * @type {(element: Element, band: Band) => boolean}
 */
export function drawBand(element, band) {
    const [low, high] = padded(heightOf(band));
    const frame = new Frame(element, [band.from, band.to], [low, high], "x");
    // A strip that all but touches a pole has lost its sign. It would look like a line across the pole.
    const edges = new Set(gapsIn(band).flat());
    const strips = band.strips.filter(([from, to, least, most]) =>
        least > low || most < high || !(edges.has(from) || edges.has(to)));
    const visible = strips.filter((strip) => strip[2] <= high && strip[3] >= low);
    element.append(
        ...gapsIn({ ...band, strips }).map(([from, to]) =>
            svg("path", { class: "gap", d: frame.box([from, to, low, high]) })),
        svg("path", { class: "band", d: visible.map((strip) => frame.box(strip)).join("") }));
    return band.strips.some((strip) => strip[2] < low || strip[3] > high);
}

/** Up to this many values each get a dot. */
const mostDots = 150;

/**
 * A stem for each value, and a mark on the one at `chosen`.
 * @type {(element: Element, family: Family, name: string, chosen: number) => void}
 */
export function drawFamily(element, { first, values }, name, chosen) {
    const ys = padded([values.reduce((a, b) => Math.min(a, b), 0),
                       values.reduce((a, b) => Math.max(a, b), 0)]);
    const frame = new Frame(element, [first - 1, first + values.length], ys, name);
    /** @type {(index: number, kind: string, r: number) => Element} */
    const dot = (index, kind, r) =>
        svg("circle", { class: kind, cx: frame.x(first + index), cy: frame.y(values[index]), r },
            svg("title", {}, `${name} = ${first + index}: ${values[index]}`));
    const stems = values.map((value, index) =>
        `M${frame.x(first + index).toFixed(1)} ${frame.y(0).toFixed(1)}V${frame.y(value).toFixed(1)}`);
    element.append(svg("path", { class: "stems", d: [...new Set(stems)].join("") }),
                   ...(values.length <= mostDots ? values.map((_, index) => dot(index, "dot", 2.5)) : []),
                   ...(chosen - first in values ? [dot(chosen - first, "chosen", 5.5)] : []));
}
