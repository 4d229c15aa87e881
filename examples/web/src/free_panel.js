// The free mode: any graph in the paper's text format, with a row of results for each line of values.
import { csvHeader, csvLine } from "./csv.js";
import { byId, find, html, markInvalid } from "./dom.js";
import { drawGraph } from "./graph.js";
import { notations } from "./symbols.js";
import { abridged, counted, typesetSurd } from "./typeset.js";

const firstPreset = "9j";
const maxShownRows = 200;
const maxShownErrors = 3;
const maxCellCharacters = 90;

/** How long the browser has to start a download before its data are released. */
const downloadMilliseconds = 60000;

/** @type {(row: Row, parameters: string[]) => Element} */
function tableRow(row, parameters) {
    const line = html("td", {}, String(row.line));
    if ("error" in row) {
        return html("tr", {}, line, html("td", { class: "failed", colspan: 3 }, row.error));
    }
    const last = row.rule
        ? html("td", { class: "zero" },
               `0, since ${row.rule.description} (${row.rule.places.map((at) => parameters[at]).join(", ")})`)
        : html("td", {}, ...abridged(row.decimal, maxCellCharacters));
    const values = html("td", {}, row.names.join(" "));
    return html("tr", {}, line, values, html("td", {}, typesetSurd(row.exact)), last);
}

/** What has arrived of one table. */
class Table {
    /**
     * @param {string[]} parameters
     * @param {number} size
     */
    constructor(parameters, size) {
        this.parameters = parameters;
        this.size = size;
        this.count = 0;
        this.failures = 0;
        this.csv = [new Blob([csvHeader(parameters)])];
    }

    /** @param {Row[]} rows */
    add(rows) {
        this.csv.push(new Blob([rows.map((row) => csvLine(row, this.parameters)).join("")]));
        for (const row of rows) {
            if (++this.count <= maxShownRows) {
                byId("rows").append(tableRow(row, this.parameters));
            }
            if ("error" in row && ++this.failures <= maxShownErrors) {
                byId("free-error").append(`${row.error}\n`);
            }
        }
    }

    summary() {
        if (this.size === 0) {
            return "No line of values follows the triads.";
        }
        const done = this.count < this.size ? `${this.count.toLocaleString("en")} of ` : "";
        const failed = this.failures > 0 ? `, ${this.failures.toLocaleString("en")} with an error` : "";
        const hidden = this.count > maxShownRows ? ` The CSV has all; ${maxShownRows} are shown.` : "";
        return `${done}${counted(this.size, "line")}${failed}.${hidden}`;
    }

    download() {
        const href = URL.createObjectURL(new Blob(this.csv, { type: "text/csv" }));
        Object.assign(document.createElement("a"), { href, download: "wigner.csv" }).click();
        setTimeout(() => URL.revokeObjectURL(href), downloadMilliseconds);
    }
}

/** @implements {Panel} */
export class FreePanel {
    /**
     * @param {Catalogue} catalogue
     * @param {(fields: Record<string, string>) => void} load replaces the input
     */
    constructor(catalogue, load) {
        this.shapes = catalogue.shapes;
        this.form = find("#free", HTMLFormElement);
        this.text = find("#text", HTMLTextAreaElement);
        this.text.defaultValue = this.presetText(firstPreset);
        this.presets = [...notations.keys()].filter((name) => this.shapes[name].triads);
        /** @type {Table | null} */
        this.table = null;

        const choice = find("#preset", HTMLSelectElement);
        choice.append(...this.presets.map((name) => html("option", {}, name)));
        choice.value = firstPreset;
        byId("load-preset").addEventListener("click", () => load({ text: this.presetText(choice.value) }));
        byId("download").addEventListener("click", () => this.table && this.table.download());
    }

    /** @param {string} name */
    presetText(name) {
        const { title, lines = [] } = /** @type {import("./symbols.js").Notation} */ (notations.get(name));
        return [`# ${title}`, this.shapes[name].header, "# Values of 2j+1", ...lines, ""].join("\n");
    }

    /** @type {Panel["job"]} */
    job(digits) {
        this.table = null;
        return this.text.value.trim() === "" ? null : { kind: "table", text: this.text.value, digits };
    }

    /** @param {Update} update */
    update({ table, rows }) {
        if (table) {
            this.table = new Table(table.shape.parameters, table.size);
            this.begin(table.shape);
        }
        if (this.table) {
            this.table.add(rows);
            byId("row-count").textContent = this.table.summary();
        }
    }

    /** @param {Shape} shape */
    begin({ parameters, header, triads = [], sameSign = [] }) {
        const preset = notations.get(this.presets.find((name) => this.shapes[name].header === header) || "");
        drawGraph(find("#free-graph", SVGElement), triads, parameters, preset && preset.rings);
        byId("same-sign").textContent = sameSign.length === 0 ? "" :
            `The same sign stands twice on index ${sameSign.join(", ")}. This is no rotation invariant, ` +
            "and it is summed over all m, which is slow.";
        byId("rows").replaceChildren();
        byId("free-figure").hidden = byId("free-result").hidden = false;
    }

    /** The rows have all come as updates. */
    show() {
        if (this.table && this.table.failures > 0) {
            markInvalid(this.text);
        }
    }

    /** The rows that the present input has given stay, also after a cancel. */
    clear() {
        if (!this.table) {
            byId("same-sign").textContent = "";
            byId("free-figure").hidden = byId("free-result").hidden = true;
        }
    }

    /** @param {Failure} failure */
    explain({ error }) {
        markInvalid(this.text);
        return [error];
    }
}
