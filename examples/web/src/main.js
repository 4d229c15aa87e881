// Ties the page together: the mode, the address, and a calculation for each change of the input.
import { Activity } from "./activity.js";
import { readAddress, writeAddress } from "./address.js";
import { button, byId, find, markInvalid } from "./dom.js";
import { FreePanel } from "./free_panel.js";
import { FunctionPanel } from "./function_panel.js";
import { PlotPanel } from "./plot_panel.js";
import { run, stop } from "./runner.js";
import { SymbolPanel } from "./symbol_panel.js";
import { notations } from "./symbols.js";

const firstMode = "6j";

/** The modes that are not Wigner symbols. */
const ownSections = ["functions", "plot"];
const freeButton = { label: "Free mode", title: "Any 3n-j symbol" };

/** The pause in typing after which the calculation starts. */
const typingMilliseconds = 120;

class Page {
    /** @param {Catalogue} catalogue */
    constructor(catalogue) {
        const load = this.load.bind(this);
        const symbolPanel = new SymbolPanel(catalogue);
        /** @type {Map<string, Panel>} */
        this.panels = new Map([...notations.keys()].map((name) => [name, symbolPanel]));
        this.panels.set("free", new FreePanel(catalogue, load));
        this.panels.set("functions", new FunctionPanel(catalogue, load));
        this.panels.set("plot", new PlotPanel(load));
        /** @type {Panel} */
        this.panel = symbolPanel;
        this.mode = this.wignerMode = firstMode;
        /** @type {Map<string, URLSearchParams>} The input that each mode was left with. */
        this.remembered = new Map();
        this.maxDigits = catalogue.maxDigits;
        this.activity = new Activity(() => this.cancel(), () => this.calculate());
        this.typingTimer = 0;
    }

    start() {
        for (const mode of [...notations.keys(), "free"]) {
            const { label = mode, title } = notations.get(mode) || freeButton;
            byId("modes").append(button(label, () => this.switchTo(mode), { "data-mode": mode, title }));
        }
        byId("to-wigner").addEventListener("click", () => this.switchTo(this.wignerMode));
        for (const mode of ownSections) {
            byId(`to-${mode}`).addEventListener("click", () => this.switchTo(mode));
        }
        addEventListener("hashchange", () => this.enter(readAddress()));
        addEventListener("input", ({ target }) => target instanceof HTMLSelectElement || this.onTyping());
        addEventListener("submit", (event) => event.preventDefault());
        byId("loading").hidden = true;
        byId("sections").hidden = false;
        this.enter(readAddress());
    }

    fields() {
        return /** @type {HTMLInputElement[]} */ ([...this.panel.form.querySelectorAll("[name]")]);
    }

    state() {
        const values = this.fields().filter(({ type, checked }) => type !== "checkbox" || checked)
            .map(({ name, value }) => [name, value]);
        return new URLSearchParams([["mode", this.mode], ...values]);
    }

    /** @param {boolean} asNewEntry */
    record(asNewEntry) {
        const state = this.state();
        this.remembered.set(this.mode, state);
        writeAddress(state, asNewEntry);
    }

    /** @param {string} mode */
    switchTo(mode) {
        this.record(false);
        this.enter(this.remembered.get(mode) || new URLSearchParams({ mode }));
        this.record(true);
    }

    /**
     * Replaces some of the input, so that the Back button restores it.
     * @param {Record<string, string>} values
     */
    load(values) {
        this.record(false);
        this.enter(new URLSearchParams({ ...Object.fromEntries(this.state()), ...values }));
        this.record(true);
    }

    /** @param {URLSearchParams} state in which a missing field stands for its default */
    enter(state) {
        const asked = state.get("mode") || firstMode;
        this.mode = this.panels.has(asked) ? asked : firstMode;
        this.panel = /** @type {Panel} */ (this.panels.get(this.mode));
        if (this.panel.open) {
            this.panel.open(this.mode);
        }
        for (const field of this.fields()) {
            if (field.type === "checkbox") {
                field.checked = state.get(field.name) === field.value;
            } else {
                field.value = state.has(field.name) ? String(state.get(field.name)) : field.defaultValue;
            }
        }
        this.showMode();
        this.panel.clear();
        this.calculate();
    }

    showMode() {
        const isWigner = !ownSections.includes(this.mode);
        this.wignerMode = isWigner ? this.mode : this.wignerMode;
        for (const form of document.forms) {
            form.hidden = form !== this.panel.form;
        }
        byId("modes").hidden = !isWigner;
        byId("to-wigner").setAttribute("aria-current", String(isWigner));
        for (const mode of ownSections) {
            byId(`to-${mode}`).setAttribute("aria-current", String(mode === this.mode));
        }
        for (const choice of byId("modes").children) {
            choice.setAttribute("aria-current", String(choice.getAttribute("data-mode") === this.mode));
        }
    }

    onTyping() {
        this.interrupt();
        this.activity.start();
        this.typingTimer = setTimeout(() => {
            this.calculate();
            this.record(false);
        }, typingMilliseconds);
    }

    interrupt() {
        clearTimeout(this.typingTimer);
        stop();
    }

    cancel() {
        this.interrupt();
        this.panel.clear();
        this.activity.cancel();
    }

    calculate() {
        const { panel } = this;
        this.interrupt();
        this.errorBox().replaceChildren();
        this.fields().forEach((field) => field.removeAttribute("aria-invalid"));
        const digitsField = this.fields().find(({ name }) => name === "digits");
        const digits = digitsField && this.countIn(digitsField);
        const bad = this.fields().find((field) => field.matches(".count") && this.countIn(field) === null);
        const job = panel.job(digits || 0);
        if (bad) {
            markInvalid(bad);
            const label = bad.name[0].toUpperCase() + bad.name.slice(1);
            const most = this.maxDigits.toLocaleString("en");
            this.endWithout([`${label} must be a whole number from 1 to ${most}.`]);
        } else if (job) {
            this.activity.start();
            run(job, (result) => this.onResult(result), (update) => this.onUpdate(update));
        } else {
            this.endWithout([]);
        }
    }

    /**
     * Null if the text is bad, and 0 if the field is empty and may be.
     * @param {HTMLInputElement} field
     */
    countIn(field) {
        const text = field.value.trim() || field.defaultValue;
        const count = Number(text);
        return text === "" || (/^\d+$/.test(text) && count >= 1 && count <= this.maxDigits) ? count : null;
    }

    /** @param {Update} update */
    onUpdate(update) {
        this.activity.fraction = update.fraction;
        if (this.panel.update) {
            this.panel.update(update);
        }
    }

    /** @param {object | Failure} result */
    onResult(result) {
        if ("error" in result) {
            this.endWithout(this.panel.explain(result));
        } else {
            this.panel.show(result);
            this.activity.finish();
        }
    }

    /**
     * Ends a calculation that has no result.
     * @param {(Node | string)[]} message
     */
    endWithout(message) {
        this.panel.clear();
        this.errorBox().append(...message);
        this.activity.finish();
    }

    errorBox() {
        return find(".error", HTMLElement, this.panel.form);
    }
}

run({ kind: "catalogue" }, (result) => {
    if ("error" in result) {
        byId("loading").textContent = result.error;
    } else {
        new Page(/** @type {Catalogue} */ (result)).start();
    }
});
