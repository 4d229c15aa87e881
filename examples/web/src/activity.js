// The bar with the progress and the Cancel button.
import { byId, find } from "./dom.js";

/** Work that ends sooner never shows the bar. */
const tickMilliseconds = 300;

export class Activity {
    /**
     * @param {() => void} onCancel
     * @param {() => void} onRetry
     */
    constructor(onCancel, onRetry) {
        this.main = find("main", HTMLElement);
        this.progress = find("#progress", HTMLProgressElement);
        this.fraction = 0;
        this.timer = 0;
        const isBusy = () => this.main.dataset.state === "busy";
        byId("cancel").addEventListener("click", () => (isBusy() ? onCancel() : onRetry()));
        addEventListener("keydown", (event) => event.key === "Escape" && isBusy() && onCancel());
    }

    start() {
        this.enter("busy");
        this.fraction = 0;
        const startedAt = performance.now();
        this.timer = setInterval(() => this.tick(performance.now() - startedAt), tickMilliseconds);
    }

    finish() {
        this.enter("idle");
    }

    cancel() {
        this.enter("cancelled");
        byId("activity-text").textContent = "Cancelled. Your input is kept.";
    }

    /** @param {"busy" | "idle" | "cancelled"} state */
    enter(state) {
        clearInterval(this.timer);
        this.main.dataset.state = state;
        this.progress.hidden = state !== "busy";
        byId("activity").hidden = state !== "cancelled";
        byId("cancel").textContent = state === "cancelled" ? "Run again" : "Cancel";
    }

    /** @param {number} elapsed in milliseconds */
    tick(elapsed) {
        const isMeasured = this.fraction > 0 && this.fraction < 1;
        if (isMeasured) {
            this.progress.value = this.fraction;
        } else {
            this.progress.removeAttribute("value");
        }
        const done = isMeasured ? `${Math.floor(100 * this.fraction)}%` : "Working";
        byId("activity-text").textContent = `${done} · ${Math.floor(elapsed / 1000)} s`;
        byId("activity").hidden = false;
    }
}
