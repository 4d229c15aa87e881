// Draws the cubic graph of a symbol.
import { svg } from "./dom.js";
import { splitName } from "./typeset.js";

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {[Point, Point, Point, Point]} Curve a cubic Bézier curve */

const outerRadius = 136;
const innerRadius = 72;
const labelRadius = 11.5;
const parallelGap = 56;
const loopLength = 70;

/** With more edges than this the labels would hide the graph. */
const maxLabels = 30;

/** Where along its edge a label may stand, best first. */
const labelStops = [0.5, 0.28, 0.72, 0.4, 0.6, 0.2, 0.8];

const origin = { x: 0, y: 0 };

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {(a: Point, b: Point, t: number) => Point} */
const between = (a, b, t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });

/** @type {(from: Point, angle: number, length: number) => Point} */
const step = (from, angle, length) => ({
    x: from.x + length * Math.cos(angle),
    y: from.y + length * Math.sin(angle),
});

/** @type {(curve: Curve, t: number) => Point} */
function pointAt([a, b, c, d], t) {
    const middle = between(b, c, t);
    return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

/**
 * The corners of a regular polygon that rests on a side.
 * @type {(count: number, radius: number) => Point[]}
 */
function polygon(count, radius) {
    const first = -Math.PI / 2 - (count % 2 === 0 ? Math.PI / count : 0);
    return Array.from({ length: count }, (_, at) => step(origin, first + (2 * Math.PI * at) / count, radius));
}

/**
 * The two vertices of each edge.
 * @param {number[][]} triads
 */
function endsOf(triads) {
    /** @type {number[][]} */
    const ends = Array.from({ length: (3 * triads.length) / 2 }, () => []);
    triads.forEach((triad, vertex) => triad.forEach((index) => ends[Math.abs(index) - 1].push(vertex)));
    return ends;
}

/**
 * The vertices in depth-first order, which on a ring puts most of them beside a neighbour.
 * @type {(count: number, ends: number[][]) => number[]}
 */
function walk(count, ends) {
    const visited = new Set();
    const visit = (/** @type {number} */ vertex) => {
        if (!visited.has(vertex)) {
            visited.add(vertex);
            ends.filter((pair) => pair.includes(vertex)).flat().sort((a, b) => a - b).forEach(visit);
        }
    };
    for (let vertex = 0; vertex < count; ++vertex) {
        visit(vertex);
    }
    return [...visited];
}

/**
 * A loop points outwards, and `bend` keeps parallel edges apart.
 * @type {(from: Point, to: Point, bend: number) => Curve}
 */
function curveBetween(from, to, bend) {
    if (from === to) {
        const outwards = Math.atan2(from.y, from.x);
        return [from, step(from, outwards - 0.7, loopLength), step(from, outwards + 0.7, loopLength), to];
    }
    const across = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;
    const control = (/** @type {number} */ t) => step(between(from, to, t), across, bend);
    return [from, control(1 / 3), control(2 / 3), to];
}

/**
 * Puts each label as near the middle of its edge as the other edges and labels allow.
 * @param {Curve[]} curves
 */
function placeLabels(curves) {
    const samples = 40;
    const times = Array.from({ length: samples + 1 }, (_, at) => at / samples);
    const traces = curves.map((curve) => times.map((t) => pointAt(curve, t)));
    /** @type {Point[]} */
    const labels = [];
    curves.forEach((curve, edge) => {
        const others = traces.filter((_, other) => other !== edge).flat();
        const room = (/** @type {Point} */ point) => Math.min(
            1.4 * labelRadius,
            ...others.map((other) => distance(point, other)),
            ...labels.map((label) => distance(point, label) - labelRadius));
        const stops = labelStops.map((t) => pointAt(curve, t));
        labels.push(stops.reduce((best, point) => (room(point) > room(best) + 0.01 ? point : best)));
    });
    return labels;
}

/** @type {(target: Element, vertices: Point[], curves: Curve[], names: string[], title: string) => void} */
function draw(target, vertices, curves, names, title) {
    const labels = curves.length <= maxLabels ? placeLabels(curves) : [];
    const edges = curves.map(([from, ...rest], edge) => {
        const d = `M${from.x} ${from.y}C${rest.map(({ x, y }) => `${x} ${y}`).join(" ")}`;
        const group = svg("g", { class: "edge", "data-name": names[edge] }, svg("path", { d }));
        if (labels.length > 0) {
            const { x, y } = labels[edge];
            const [letter, subscript] = splitName(names[edge]);
            group.append(svg("circle", { cx: x, cy: y, r: labelRadius }),
                         svg("text", { x, y: y + 3 }, letter, svg("tspan", { dy: 3.5 }, subscript)));
        }
        return group;
    });
    const dots = vertices.map(({ x, y }) => svg("circle", { cx: x, cy: y, r: labels.length > 0 ? 4.5 : 2 }));
    const heights = curves.flat().map(({ y }) => y);
    const margin = labelRadius + 4;
    const top = Math.min(...heights) - margin;
    const halfWidth = Math.max(outerRadius, ...curves.flat().map(({ x }) => Math.abs(x))) + margin;
    const bottom = Math.max(...heights) + margin;
    target.setAttribute("viewBox", `${-halfWidth} ${top} ${2 * halfWidth} ${bottom - top}`);
    target.replaceChildren(svg("title", {}, title), ...edges, ...dots);
}

/**
 * @param {Element} target
 * @param {number[][]} triads
 * @param {string[]} names of the edges
 * @param {number[][]} [rings] the vertices of an outer and an inner polygon
 */
export function drawGraph(target, triads, names, rings) {
    const ends = endsOf(triads);
    /** @type {Point[]} */
    const vertices = [];
    (rings || [walk(triads.length, ends)]).forEach((ring, level) => {
        const radius = level === 0 ? outerRadius : innerRadius;
        const corners = polygon(ring.length, ring.length === 1 ? 0 : radius);
        ring.forEach((vertex, at) => (vertices[vertex] = corners[at]));
    });
    const curves = ends.map((pair) => {
        const parallel = ends.filter(([from, to]) => from === pair[0] && to === pair[1]);
        const bend = parallelGap * (parallel.indexOf(pair) - (parallel.length - 1) / 2);
        return curveBetween(vertices[pair[0]], vertices[pair[1]], bend);
    });
    const list = triads.map((triad) => triad.map((index) => names[Math.abs(index) - 1]).join(" ")).join(", ");
    draw(target, vertices, curves, names, `Graph with the triads ${list}`);
}

/**
 * The single vertex of a 3jm symbol, with three open edges.
 * @type {(target: Element, names: string[]) => void}
 */
export function drawVertex(target, names) {
    const curves = polygon(3, outerRadius).reverse().map((end) => curveBetween(origin, end, 0));
    draw(target, [origin], curves, names, `One vertex with the edges ${names.join(" ")}`);
}

/** @type {(target: Element, className: string, names: string[]) => void} */
export function highlightEdges(target, className, names) {
    for (const edge of target.querySelectorAll(".edge")) {
        edge.classList.toggle(className, names.includes(edge.getAttribute("data-name") || ""));
    }
}
