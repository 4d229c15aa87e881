// An expression of the command-line calculator, and the digits that survive it.
import { button, byId, find, html, markInvalid } from "./dom.js";
import { excerpt, forPage, notices } from "./messages.js";
import { abridged, copyButtons, counted, decimalToLatex } from "./typeset.js";

/** Each with the digits to ask for. */
const examples = [
    ["exp(1.2300)", ""],
    ["1.2300 - 1.2299", ""],
    ["atan(1000.0)", ""],
    ["g = 9.81 +/- 0.02; 2π sqrt(1.000/g)", ""],
    ["cos(60°)", ""],
    ["integrate(exp(-x²), x, 0, 1)", ""],
    ["findRoots(cos(x) - x/5, x, -9, 9)", "20"],
    ["6.67430(15)e-11 * 5.9722(6)e24", ""],
    ["exp(pi*sqrt(163))", "40"],
    ["Gamma(1/3)", ""],
    ["zeta(3)", "1000"],
    ["zeta(1/2 + 14*i)", "30"],
    ["bernoulli(30)", ""],
    ["factor(2^67 - 1)", ""],
];

const longAnswer = 60;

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
        const count = text.split(",").length;
        return count > 1 ? `${counted(count, "root")}, and no other` : "No digit survives";
    }
    const promise = askedForDigits ? "correctly rounded" : "within 2.5 units of the last";
    return `${counted(digits, "digit")}, ${promise}`;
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
        byId("function-list").append(...catalogue.functions.flatMap(({ name, usages, summary }) =>
            usages.map((usage) =>
                html("li", { title: summary }, name, html("span", {}, usage.slice(name.length))))));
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
        byId("notes").replaceChildren(...notices(answer.notes));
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
