// Turns the library's text into what is shown and copied.
import { button, html, mathml } from "./dom.js";

/** Laying out millions of digits would freeze the page. Copies always hold them all. */
const maxShownCharacters = 20000;

/** MathML does not break lines. */
const maxTypesetDigits = 36;

const copiedMilliseconds = 1500;

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
    return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * Leaves out the middle of a long text, and so keeps its exponent.
 * @param {string} text
 */
export function abridged(text, most = maxShownCharacters) {
    if (text.length <= most) {
        return [text];
    }
    const kept = Math.floor(most / 3);
    const middle = text.slice(kept, -kept);
    const amount = counted(middle.length, /\D/.test(middle) ? "character" : "digit");
    return [text.slice(0, kept), html("span", { class: "omitted" }, ` … ${amount} … `), text.slice(-kept)];
}

/** @param {string} digits */
function integer(digits) {
    const parts = abridged(digits, maxTypesetDigits);
    const tokens = parts.map((part) => mathml(typeof part === "string" ? "mn" : "mtext", {}, part));
    return mathml("mrow", {}, ...tokens);
}

/** @param {string} exact as in "-3/70*sqrt(14)", where each part may be missing */
export function typesetSurd(exact) {
    const [coefficient, radicand] = exact.replace(/[-*)]/g, "").split("sqrt(");
    const [numerator, denominator] = (coefficient || "1").split("/");
    const top = mathml("mrow");
    if (!radicand || numerator !== "1") {
        top.append(integer(numerator));
    }
    if (radicand) {
        top.append(mathml("msqrt", {}, integer(radicand)));
    }
    const sign = exact.startsWith("-") ? [mathml("mo", { rspace: "0.17em" }, "−")] : [];
    return mathml("math", {}, ...sign, denominator ? mathml("mfrac", {}, top, integer(denominator)) : top);
}

/** @param {string} text a decimal, or an interval of two */
export function decimalToLatex(text) {
    return text.replace(/e\+?(-?\d+)/g, "\\times10^{$1}").replace("+/-", "\\pm");
}

/**
 * Also works on a page served over plain HTTP, which has no `navigator.clipboard`.
 * @param {string} text
 */
function copy(text) {
    const fill = (/** @type {ClipboardEvent} */ event) => {
        if (event.clipboardData) {
            event.clipboardData.setData("text/plain", text);
            event.preventDefault();
        }
    };
    if (navigator.clipboard) {
        return navigator.clipboard.writeText(text).then(() => true, () => false);
    }
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return Promise.resolve(copied);
}

/**
 * @param {string} subject tells a screen reader what is copied
 * @param {Record<string, string>} forms the text to copy, by the name of its form
 */
export function copyButtons(subject, forms) {
    return Object.entries(forms).map(([form, text]) => {
        const label = `Copy ${form}`;
        const element = button(label, async () => {
            element.textContent = (await copy(text)) ? "Copied" : "Not allowed";
            setTimeout(() => (element.textContent = label), copiedMilliseconds);
        }, { "aria-label": `${label} of the ${subject}` });
        return element;
    });
}

/**
 * "j12" as the letter and the subscript.
 * @param {string} parameter
 */
export function splitName(parameter) {
    return [parameter[0], parameter.slice(1)];
}
