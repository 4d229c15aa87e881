// Runs the library off the page's thread. The first message is its WebAssembly, and each later one a job.
import loadLibrary from "engine.js";

const updateMilliseconds = 50;

/** The page keeps a table for its CSV, and a tab that runs out of memory dies without a word. */
const maxTableCharacters = 100e6;

const leastColumns = 20;
const mostColumns = 400;
const plotMilliseconds = 8000;

class TableTooLarge extends Error {}

/** @param {Reply} message */
function reply(message) {
    postMessage(message);
}

/** Gathers what the library reports, so that many short rows do not flood the page with messages. */
class Reporter {
    constructor() {
        /** @type {Update} */
        this.pending = { fraction: 0, rows: [] };
        this.sentAt = -Infinity;
        this.characters = 0;
    }

    /** @param {number} fraction */
    progress(fraction) {
        this.pending.fraction = fraction;
        if (performance.now() - this.sentAt >= updateMilliseconds) {
            this.flush();
        }
    }

    /** @type {Listener["shape"]} */
    shape(shape, size) {
        reply({ update: { fraction: 0, rows: [], table: { shape, size } } });
    }

    /** @type {Listener["row"]} */
    row(row, fraction) {
        this.pending.rows.push(row);
        this.characters += "error" in row ? row.error.length : row.exact.length + row.decimal.length;
        if (this.characters > maxTableCharacters) {
            throw new TableTooLarge(`Stopped after line ${row.line}: the page holds at most ` +
                                    `${maxTableCharacters.toLocaleString("en")} characters of results.`);
        }
        this.progress(fraction);
    }

    flush() {
        reply({ update: this.pending });
        this.pending.rows = [];
        this.sentAt = performance.now();
    }
}

/**
 * A coarse band is as true as a fine one, so a slow function gets fewer columns.
 * @param {(columns: number) => Band | Failure} plot
 */
function finestBand(plot) {
    plot(1); // the first calls fill tables, and are no measure
    const start = performance.now();
    const coarse = plot(leastColumns);
    const affordable = Math.floor(leastColumns * plotMilliseconds / (performance.now() - start + 1));
    return affordable < 2 * leastColumns ? coarse : plot(Math.min(affordable, mostColumns));
}

/**
 * @param {Library} library
 * @param {Job} job
 */
function perform(library, job) {
    const reporter = new Reporter();
    try {
        switch (job.kind) {
        case "catalogue":
            return library.catalogue();
        case "symbol":
            return library.evaluateSymbol(job.name, job.cells, job.digits, job.families, reporter);
        case "table":
            return library.evaluateTable(job.text, job.digits, reporter);
        case "expression":
            return library.evaluateExpression(job.expression, job.digits, job.effort, job.complex, reporter);
        case "plot":
            return finestBand((columns) =>
                library.plotExpression(job.expression, job.from, job.to, columns, job.exact));
        }
    } finally {
        reporter.flush();
    }
}

/** @param {unknown} error */
function describeCrash(error) {
    if (error instanceof TableTooLarge) {
        return error.message;
    }
    const cause = error instanceof Error ? error.message : String(error);
    return /stack|recursion|memory/i.test(cause)
        ? `The browser has run out of stack or memory (${cause}).`
        : `The library stopped unexpectedly (${cause}).`;
}

/** @param {Uint8Array} packed */
async function unpack(packed) {
    const stream = new Response(packed).body?.pipeThrough(new self.DecompressionStream("gzip"));
    return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @type {Promise<Library> | undefined} */
let library;

onmessage = async ({ data }) => {
    if (!library) {
        // What the runtime would print, it also throws.
        library = unpack(data).then((wasmBinary) => loadLibrary({ wasmBinary, printErr() {} }));
        return;
    }
    try {
        reply({ result: perform(await library, data) });
    } catch (error) {
        reply({ crash: describeCrash(error) });
    }
};
