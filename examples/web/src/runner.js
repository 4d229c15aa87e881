// The page's side of the worker. It runs one job at a time.
import wasm from "engine.wasm.gz";
import workerSource from "worker.txt";

const workerUrl = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));

/** @type {Worker | null} */
let worker = null;
let busy = false;

function discardWorker() {
    if (worker) {
        worker.onmessage = worker.onerror = null;
        worker.terminate();
    }
    worker = null;
    busy = false;
}

/** Ends the worker itself, which also stops work that never reports its progress. */
export function stop() {
    if (busy) {
        discardWorker();
    }
}

/**
 * Stops the job before it, whose callbacks are then never called again.
 * @param {Job} job
 * @param {(result: object | Failure) => void} onResult
 * @param {(update: Update) => void} onUpdate
 */
export function run(job, onResult, onUpdate = () => {}) {
    stop();
    if (!worker) {
        worker = new Worker(workerUrl);
        worker.postMessage(wasm);
    }
    const crash = (/** @type {string} */ error) => {
        discardWorker();
        onResult({ error, places: [] });
    };
    worker.onerror = (event) => crash(`The library could not run (${event.message || "no worker"}).`);
    worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) => {
        if ("update" in data) {
            onUpdate(data.update);
        } else if ("crash" in data) {
            crash(data.crash);
        } else {
            busy = false;
            onResult(data.result);
        }
    };
    busy = true;
    worker.postMessage(job);
}
