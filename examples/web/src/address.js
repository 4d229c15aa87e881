// Keeps the input in the fragment of the address, which is never sent to a server.
import { byId } from "./dom.js";

/** Well below what browsers accept. */
const maxCharacters = 60000;

export function readAddress() {
    return new URLSearchParams(location.hash.slice(1));
}

/**
 * @param {URLSearchParams} state
 * @param {boolean} asNewEntry lets the Back button return to the input before
 */
export function writeAddress(state, asNewEntry) {
    const whole = `#${state}`.replace(/%2F/g, "/");
    const fits = whole.length <= maxCharacters;
    const fragment = fits ? whole : `#mode=${state.get("mode")}`;
    byId("sharing").hidden = !fits;
    byId("not-shared").hidden = fits;
    if (fragment !== location.hash) {
        history[asNewEntry ? "pushState" : "replaceState"](null, "", fragment);
    }
}
