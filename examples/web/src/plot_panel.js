// An expression in x, as a band that holds its curve.
import { drawBand, gapsIn } from "./chart.js";
import { button, byId, find, markInvalid } from "./dom.js";
import { excerpt, notices } from "./messages.js";
import { counted } from "./typeset.js";

/** Each with its range. */
const examples = [
    ["tan(x)", "-2 pi", "2 pi"],
    ["Gamma(x)", "-4", "4"],
    ["sin(1/x)", "0", "1/2"],
    ["zeta(x)", "-10", "5"],
    ["sin((1.00 +/- 0.03) x) exp(-x/10)", "0", "30"],
    ["sum(sin((2k - 1) x)/(2k - 1), k, 1, 6)", "0", "2 pi"],
];

/** @implements {Panel} */
export class PlotPanel {
    /** @param {(fields: Record<string, string>) => void} load replaces the input */
    constructor(load) {
        this.form = find("#plot", HTMLFormElement);
        this.input = find("#curve", HTMLInputElement);
        this.from = find("#from", HTMLInputElement);
        this.to = find("#to", HTMLInputElement);
        this.exact = find("#exact", HTMLInputElement);
        byId("plot-examples").append(...examples.map(([expression, from, to]) =>
            button(expression, () => load({ expression, from, to, exact: "" }))));
    }

    /** @type {Panel["job"]} */
    job() {
        const [expression, from, to] = [this.input.value, this.from.value, this.to.value];
        const exact = this.exact.checked;
        return expression.trim() === "" ? null : { kind: "plot", expression, from, to, exact };
    }

    /** @param {Band} band */
    show(band) {
        byId("plot-result").hidden = false;
        const isCut = drawBand(find("#chart", SVGElement), band);
        const gaps = gapsIn(band).length;
        byId("plot-caption").textContent = [
            "The curve lies within the band.",
            isCut ? "It also leaves the picture." : "",
            gaps > 0 ? `No bound is known in ${counted(gaps, "shaded gap")}: a pole, or no real value.` : "",
        ].join(" ");
        byId("plot-notes").replaceChildren(...notices(band.notes));
    }

    clear() {
        byId("plot-result").hidden = true;
    }

    /** @param {Failure} failure */
    explain({ error, places }) {
        (places.length > 0 ? [this.input] : [this.from, this.to]).forEach(markInvalid);
        return [error.replace(/; --complex.*/, ""), ...places.map((byte) => excerpt(this.input.value, byte))];
    }
}
