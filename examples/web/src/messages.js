// The calculator's notes and errors, as the page shows them.
import { html } from "./dom.js";

const errorContext = 30;

/**
 * The calculator's advice names its flags, where the page has fields.
 * @param {string} message
 */
export function forPage(message) {
    return message.replace("--effort", "Effort").replace("--digits", "Digits")
        .replace("--complex", "the box Complex");
}

/**
 * The part of an expression around a place, which is marked.
 * @type {(expression: string, byte: number) => Element}
 */
export function excerpt(expression, byte) {
    const at = new TextDecoder().decode(new TextEncoder().encode(expression).subarray(0, byte)).length;
    const [marked = " ", ...after] = expression.slice(at, at + errorContext);
    const before = expression.slice(Math.max(0, at - errorContext), at);
    return html("code", {}, at > errorContext ? "…" : "", before, html("mark", {}, marked), after.join(""),
                at + errorContext < expression.length ? "…" : "");
}

/** @param {string[]} notes */
export function notices(notes) {
    return notes.map((note) => html("p", { class: "notice" }, `Note: ${forPage(note)}.`));
}
