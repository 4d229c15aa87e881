// A named symbol: its cells, its graph and its value.
import { drawFamily } from "./chart.js";
import { byId, find, html, markInvalid, svg } from "./dom.js";
import { drawGraph, drawVertex, highlightEdges } from "./graph.js";
import { notices } from "./messages.js";
import { notations } from "./symbols.js";
import { abridged, copyButtons, decimalToLatex, splitName, typesetSurd } from "./typeset.js";

/** Opening brackets in a box of 10 by 100. They are drawn, since not every device has a mathematical font. */
const bracketPaths = {
    round: "M9 0C0 20 0 80 9 100",
    curly: "M10 0Q5 0 5 9V41Q5 50 0 50Q5 50 5 59V91Q5 100 10 100",
    square: "M9 0H3V100H9",
    angle: "M9 0L1 50L9 100",
};

/** @type {(path: string, side: string) => Element} */
function bracket(path, side) {
    const box = { viewBox: "0 0 10 100", preserveAspectRatio: "none", "aria-hidden": "true" };
    return html("div", { class: `bracket ${side}` }, svg("svg", box, svg("path", { d: path })));
}

/** @type {(notation: import("./symbols.js").Notation, parameters: string[]) => Element} */
function cellsOf(notation, parameters) {
    const example = notation.example.split(" ");
    const spots = notation.rows.flatMap((columns, row) => columns.map((column) => ({ row, column })));
    const cells = spots.map(({ row, column }, place) => {
        const name = parameters[place];
        const [letter, subscript] = splitName(name);
        const input = html("input", { name, value: example[place], "aria-label": name });
        const cell = html("label", { class: "cell" }, letter, html("sub", {}, subscript), input);
        cell.classList.toggle("after-bar", place === notation.bar);
        /** @type {HTMLElement} */ (cell).style.gridArea = `${row + 1} / ${column + 1} / auto / span 2`;
        return cell;
    });
    const path = bracketPaths[notation.bracket];
    return html("div", { class: "bracketed" },
                bracket(path, "opening"), html("div", { class: "grid" }, ...cells), bracket(path, "closing"));
}

/** @implements {Panel} */
export class SymbolPanel {
    /** @param {Catalogue} catalogue */
    constructor(catalogue) {
        this.shapes = catalogue.shapes;
        this.form = find("#symbol", HTMLFormElement);
        this.graph = find("#symbol-graph", SVGElement);
        this.plotFamily = find("#family", HTMLInputElement);
        this.name = "";
        /** @type {HTMLInputElement[]} */
        this.cells = [];
        const follow = () => highlightEdges(this.graph, "focused",
            this.cells.filter((cell) => cell === document.activeElement).map((cell) => cell.name));
        this.form.addEventListener("focusin", follow);
        this.form.addEventListener("focusout", follow);
    }

    /** @param {string} name */
    open(name) {
        const notation = /** @type {import("./symbols.js").Notation} */ (notations.get(name));
        const { parameters, triads } = this.shapes[name];
        this.name = name;
        byId("symbol-title").textContent = notation.title;
        byId("cells").replaceChildren(cellsOf(notation, parameters));
        this.cells = [...byId("cells").querySelectorAll("input")];
        byId("family-choice").hidden = !notation.hasFamilies;
        if (triads) {
            drawGraph(this.graph, triads, parameters, notation.rings);
        } else {
            drawVertex(this.graph, parameters.filter((parameter) => /^j/i.test(parameter)));
        }
        byId("symbol-caption").textContent =
            triads ? `${triads.length} triads form ${notation.graph || "a cubic graph"}.` : "A single triad.";
    }

    /** @type {Panel["job"]} */
    job(digits) {
        const cells = this.cells.map((cell) => cell.value.trim().replace("−", "-"));
        return { kind: "symbol", name: this.name, cells, digits, families: this.plotFamily.checked };
    }

    /** @param {SymbolValue} value */
    show({ exact, latex, decimal, names, numbers, rule, families }) {
        byId("typeset").replaceChildren(typesetSurd(exact));
        byId("decimal").replaceChildren(...abridged(decimal));
        byId("copy-exact").replaceChildren(...copyButtons("exact value", { text: exact, LaTeX: latex }));
        byId("copy-decimal").replaceChildren(
            ...copyButtons("decimal", { text: decimal, LaTeX: decimalToLatex(decimal) }));
        const places = rule ? rule.places : [];
        this.markBroken(places);
        const values = places.map((at) => `${this.cells[at].name}\u00a0=\u00a0${names[at]}`).join(", ");
        const otherZero = exact === "0" ? "Zero, although the usual selection rules hold." : "";
        byId("rule").textContent =
            rule ? `Zero by a selection rule: ${rule.description} (${values}).` : otherZero;
        byId("symbol-result").hidden = false;
        byId("families").replaceChildren();
        families.forEach((family) => this.showFamily(family, numbers));
    }

    /**
     * @param {Family | Failure} family
     * @param {number[]} numbers the arguments of the symbol that is shown
     */
    showFamily(family, numbers) {
        if ("error" in family) {
            byId("families").append(...notices([`there is no plot: ${family.error}`]));
            return;
        }
        const { name } = this.cells[family.place];
        if (family.values.length === 0) {
            byId("families").append(...notices([`no value of ${name} meets the selection rules`]));
            return;
        }
        const rest = this.name === "3jm" ? ", with m3 = −m1 − m2" : "";
        const caption = `The symbol for each allowed ${name}${rest}.`;
        const chart = svg("svg", { class: "chart", role: "img", "aria-label": caption });
        byId("families").append(html("figure", {}, chart, html("figcaption", {}, caption)));
        drawFamily(chart, family, name, numbers[family.place]);
    }

    clear() {
        this.markBroken([]);
        byId("symbol-result").hidden = true;
    }

    /** @param {Failure} failure */
    explain({ error, places }) {
        const cells = places.map((place) => this.cells[place]);
        cells.forEach(markInvalid);
        if (cells.length === 1 && cells[0].value.trim() === "") {
            return [`${cells[0].name} needs a value.`];
        }
        // The name of the cell tells a visitor more than the name of the C++ type.
        const cause = error.replace(/^HalfInt\((".*")\):/, "$1:");
        return [cells.length > 0 ? `${cells.map((cell) => cell.name).join(", ")}: ${cause}` : cause];
    }

    /** @param {number[]} places */
    markBroken(places) {
        this.cells.forEach((cell, place) => cell.classList.toggle("broken", places.includes(place)));
        highlightEdges(this.graph, "broken", places.map((place) => this.cells[place].name));
    }
}
