// How each named symbol is written and drawn. Its triads and its parameters come from the library.

/**
 * @typedef {object} Notation
 * @property {string} title
 * @property {string} [label] of its button, if that is not its name
 * @property {"round" | "curly" | "square" | "angle"} bracket
 * @property {number[][]} rows the column where each cell starts, in half cells, in the order of the arguments
 * @property {number} [bar] the argument after the bar of a bra-ket
 * @property {string} example
 * @property {boolean} [hasFamilies] whether the library computes it for a whole range of one argument
 * @property {string[]} [lines] values of 2j + 1 to start the free mode with
 * @property {number[][]} [rings] triads, by their place, on an outer and an inner polygon
 * @property {string} [graph] the usual name of its graph
 */

/** @type {(count: number, indent?: number) => number[]} */
const row = (count, indent = 0) => Array.from({ length: count }, (_, cell) => indent + 2 * cell);

/** By the library's name of the symbol, in the order of the buttons. */
export const notations = new Map(/** @type {[string, Notation][]} */ ([
    ["3jm", {
        title: "Wigner 3jm symbol",
        bracket: "round",
        rows: [row(3), row(3)],
        example: "2 3/2 5/2 1 1/2 -3/2",
        hasFamilies: true,
    }],
    ["cg", {
        title: "Clebsch–Gordan coefficient",
        label: "Clebsch–Gordan",
        bracket: "angle",
        rows: [row(6)],
        bar: 4,
        example: "3/2 1/2 1 0 5/2 1/2",
    }],
    ["6j", {
        title: "Wigner 6j symbol",
        bracket: "curly",
        rows: [row(3), row(3)],
        example: "3/2 1 3/2 2 1/2 1",
        hasFamilies: true,
        lines: ["4 3 4 5 2 3", "4 5 2 4 3 2", "3 2 4 4 5 5"],
        rings: [[0, 1, 2], [3]],
        graph: "a tetrahedron",
    }],
    ["9j", {
        title: "Wigner 9j symbol",
        bracket: "curly",
        rows: [row(3), row(3), row(3)],
        example: "1 2 1 3/2 3/2 2 3/2 3/2 2",
        lines: ["3 5 3 4 4 5 4 4 5", "4 4 5 4 4 3 5 3 3", "5 4 4 4 5 4 4 2 5"],
        graph: "a Möbius ladder",
    }],
    ["12j-1", {
        title: "12j symbol of the first kind",
        bracket: "curly",
        rows: [row(4), row(4, 1), row(4)],
        example: "1 3/2 1/2 1 3/2 1 3/2 3/2 1/2 2 1 1/2",
        lines: ["3 4 2 3 4 3 4 4 2 5 3 2", "2 5 2 3 4 4 4 4 4 3 2 3", "3 3 4 2 5 4 5 4 5 3 2 4"],
        graph: "a Möbius ladder",
    }],
    ["12j-2", {
        title: "12j symbol of the second kind",
        bracket: "square",
        rows: [row(4), row(4), row(4)],
        example: "1 2 3/2 3/2 3/2 3/2 3/2 3/2 3/2 2 3/2 1",
        lines: ["3 5 4 4 4 4 4 4 4 5 4 3", "3 3 3 3 3 4 5 4 5 5 4 4", "4 3 4 3 3 5 2 2 4 4 2 4"],
        rings: [[0, 1, 2, 7], [5, 4, 3, 6]],
        graph: "a cube",
    }],
    ["15j-1", {
        title: "15j symbol of the first kind",
        bracket: "curly",
        rows: [row(5), row(5, 1), row(5)],
        example: "1/2 1 2 2 1 3/2 1 1 1 1/2 1/2 2 1 2 1",
        lines: ["2 3 5 5 3 4 3 3 3 2 2 5 3 5 3", "3 5 3 5 5 5 3 3 3 3 3 3 5 5 3"],
        graph: "a Möbius ladder",
    }],
    ["15j-2", {
        title: "15j symbol of the second kind",
        bracket: "square",
        rows: [row(5), row(5, 1), row(5)],
        example: "2 2 1 1/2 1 2 2 1/2 1/2 1 1 2 1 3/2 2",
        lines: ["5 5 3 2 3 5 5 2 2 3 3 5 3 4 5", "5 2 5 5 5 4 4 5 5 3 3 4 5 5 3"],
        rings: [[0, 1, 2, 3, 4], [9, 8, 7, 6, 5]],
        graph: "a pentagonal prism",
    }],
    ["15j-3", {
        title: "15j symbol of the third kind",
        bracket: "curly",
        rows: [row(6), [1, 5, 9], row(6)],
        example: "3/2 1 1/2 3/2 2 3/2 3/2 1 2 1 1/2 2 2 2 3/2",
        lines: ["4 3 2 4 5 4 4 3 5 3 2 5 5 5 4", "4 4 5 3 2 2 5 3 3 2 4 3 5 4 4"],
    }],
    ["15j-4", {
        title: "15j symbol of the fourth kind",
        bracket: "curly",
        rows: [row(5), row(5), row(5)],
        example: "1 1/2 2 2 2 1/2 2 3/2 1 1 2 1 2 3/2 1",
        lines: ["3 2 5 5 5 2 5 4 3 3 5 3 5 4 3", "3 4 5 5 5 4 3 4 3 5 3 3 3 2 3"],
    }],
    ["15j-5", {
        title: "15j symbol of the fifth kind",
        bracket: "curly",
        rows: [row(5), row(5), row(5)],
        example: "1 1 1/2 1 1/2 3/2 2 2 1 2 1 1 3/2 1/2 1",
        lines: ["3 3 2 3 2 4 5 5 3 5 3 3 4 2 3", "3 5 3 3 3 3 5 3 5 5 5 3 5 3 5"],
        rings: [[0, 1, 2, 3, 4], [8, 6, 9, 7, 5]],
        graph: "the Petersen graph",
    }],
]));
