// An expression of the command-line calculator, and the digits that survive it.
import { button, byId, find, html, markInvalid } from "./dom.js";
import { abridged, copyButtons, counted, decimalToLatex } from "./typeset.js";

/** Each with the digits to ask for. */
const examples = [
    ["exp(1.2300)", ""],
    ["1.2300 - 1.2299", ""],
    ["atan(1000.0)", ""],
    ["2*pi*sqrt(1.000/(9.81 +/- 0.02))", ""],
    ["6.67430(15)e-11 * 5.9722(6)e24", ""],
    ["exp(pi*sqrt(163))", "40"],
    ["Gamma(1/3)", ""],
    ["zeta(3)", "1000"],
    ["zeta(1/2 + 14*i)", "30"],
    ["bernoulli(30)", ""],
    ["factor(2^67 - 1)", ""],
];

const longAnswer = 60;
const errorContext = 30;

/** @type {(answer: Answer, askedForDigits: boolean) => string} */
function verdict({ text, interval, exact, decided, digits }, askedForDigits) {
    if (!decided) {
        return "The digits cannot be decided; the value lies in this interval.";
    }
    if (exact) {
        return "Exact";
    }
    if (text === interval) {
        return "The value lies in this interval.";
    }
    if (digits === 0) {
        return "No digit survives";
    }
    const promise = askedForDigits ? "correctly rounded" : "within 2.5 units of the last";
    return `${counted(digits, "digit")}, ${promise}`;
}

/**
 * The calculator's advice names its flags, where the page has fields.
 * @param {string} message
 */
function forPage(message) {
    return message.replace("an --effort above", "an Effort above").replace("--complex", "the box Complex");
}

/**
 * The part of an expression around a place, which is marked.
 * @type {(expression: string, byte: number) => Element}
 */
function excerpt(expression, byte) {
    const at = new TextDecoder().decode(new TextEncoder().encode(expression).subarray(0, byte)).length;
    const [marked = " ", ...after] = expression.slice(at, at + errorContext);
    const before = expression.slice(Math.max(0, at - errorContext), at);
    return html("code", {}, at > errorContext ? "…" : "", before, html("mark", {}, marked), after.join(""),
                at + errorContext < expression.length ? "…" : "");
}

/** @implements {Panel} */
export class FunctionPanel {
    /**
     * @param {Catalogue} catalogue
     * @param {(fields: Record<string, string>) => void} load replaces the input
     */
    constructor(catalogue, load) {
        this.form = find("#functions", HTMLFormElement);
        this.input = find("#expression", HTMLInputElement);
        this.effort = find("#effort", HTMLInputElement);
        this.effort.placeholder = String(catalogue.defaultEffort);
        this.complex = find("#complex", HTMLInputElement);
        this.askedForDigits = false;
        byId("examples").append(...examples.map(([expression, digits]) =>
            button(expression, () => load({ expression, digits }))));
        byId("function-list").append(...catalogue.functions.map(({ name, parameters }) =>
            html("li", {}, name, html("span", {}, parameters && `(${parameters})`))));
    }

    /** @type {Panel["job"]} */
    job(digits) {
        const expression = this.input.value;
        const effort = Number(this.effort.value);
        const complex = this.complex.checked;
        this.askedForDigits = digits !== 0;
        return expression.trim() === "" ? null : { kind: "expression", expression, digits, effort, complex };
    }

    /** @param {Answer} answer */
    show(answer) {
        const { text, interval } = answer;
        const isDecimal = /^-?[\d.]+(e[+-]\d+)?$/.test(text);
        byId("answer").replaceChildren(...abridged(text.replace(/\+\/-/g, "±")));
        byId("answer").classList.toggle("long", text.length > longAnswer);
        byId("survivors").textContent = verdict(answer, this.askedForDigits);
        byId("notes").replaceChildren(
            ...answer.notes.map((note) => html("p", { class: "notice" }, `Note: ${forPage(note)}.`)));
        byId("copy-answer").replaceChildren(
            ...copyButtons("value", isDecimal ? { text, LaTeX: decimalToLatex(text) } : { text }));
        byId("interval").replaceChildren(...abridged(interval.replace(/\+\/-/g, "±")));
        byId("copy-interval").replaceChildren(
            ...copyButtons("interval", { text: interval, LaTeX: decimalToLatex(interval) }));
        byId("interval-row").hidden = answer.exact || text === interval;
        byId("functions-result").hidden = false;
    }

    clear() {
        byId("functions-result").hidden = true;
    }

    /** @param {Failure} failure */
    explain({ error, places }) {
        markInvalid(this.input);
        return [forPage(error), ...places.map((byte) => excerpt(this.input.value, byte))];
    }
}
