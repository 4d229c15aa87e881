// The objects that pass between engine.cpp, the worker and the page, and the files that build.sh makes.

/** `places` count from 0: the arguments of a symbol, or the byte of an expression. */
interface Failure {
    error: string;
    places: number[];
}

/** All but `parameters` are for 3n-j symbols only. */
interface Shape {
    parameters: string[];
    header?: string;
    triads?: number[][];
    sameSign?: number[];
}

interface Catalogue {
    shapes: Record<string, Shape>;
    functions: { name: string; usages: string[]; summary: string }[];
    maxDigits: number;
    defaultEffort: number;
}

/** `values[i]` is the symbol whose argument at `place` is `first + i`. */
interface Family {
    place: number;
    first: number;
    values: number[];
}

interface SymbolValue {
    exact: string;
    latex: string;
    decimal: string;
    /** The arguments, as "3/2" and as 1.5. */
    names: string[];
    numbers: number[];
    rule?: { description: string; places: number[] };
    families: (Family | Failure)[];
}

type Row = (SymbolValue | Failure) & { line: number };

interface Answer {
    text: string;
    interval: string;
    digits: number;
    exact: boolean;
    decided: boolean;
    /** What the reader should know about the input or the result. */
    notes: string[];
}

/** Over x from `from` to `to`, the curve lies from `low` to `high`. */
type Strip = [from: number, to: number, low: number, high: number];

interface Band {
    from: number;
    to: number;
    strips: Strip[];
    notes: string[];
}

type Job =
    | { kind: "catalogue" }
    | { kind: "symbol"; name: string; cells: string[]; digits: number; families: boolean }
    | { kind: "table"; text: string; digits: number }
    | { kind: "expression"; expression: string; digits: number; effort: number; complex: boolean }
    | { kind: "plot"; expression: string; from: string; to: string; exact: boolean };

/** What the worker tells while it works. */
interface Update {
    fraction: number;
    rows: Row[];
    table?: { shape: Shape; size: number };
}

/** After a crash the engine's memory cannot be trusted, and the worker must be replaced. */
type Reply = { update: Update } | { result: object } | { crash: string };

interface Listener {
    progress(fraction: number): void;
    shape(shape: Shape, size: number): void;
    row(row: Row, fraction: number): void;
}

interface Library {
    catalogue(): Catalogue;
    evaluateSymbol(name: string, cells: string[], digits: number, families: boolean,
                   listener: Listener): SymbolValue | Failure;
    evaluateTable(text: string, digits: number, listener: Listener): {} | Failure;
    evaluateExpression(expression: string, digits: number, effort: number, complex: boolean,
                       listener: Listener): Answer | Failure;
    plotExpression(expression: string, from: string, to: string, columns: number, exact: boolean): Band | Failure;
}

/** One form of the page. The address holds its named fields. */
interface Panel {
    form: HTMLFormElement;
    /** Makes the fields of a mode, with its example as their default. */
    open?(mode: string): void;
    /** Nothing, if there is no input yet. `digits` is 0 if that field is empty. */
    job(digits: number): Job | null;
    update?(update: Update): void;
    show(result: any): void;
    /** Takes the result and the marks away, since they no longer belong to the input. */
    clear(): void;
    /** Points out where a failure lies, and gives the message to show. */
    explain(failure: Failure): (Node | string)[];
}

declare module "engine.js" {
    export default function (options: { wasmBinary: Uint8Array; printErr(text: string): void }): Promise<Library>;
}

interface Window {
    DecompressionStream: new (format: "gzip") => ReadableWritablePair<Uint8Array, Uint8Array>;
}

declare module "engine.wasm.gz" {
    const bytes: Uint8Array;
    export default bytes;
}

declare module "worker.txt" {
    const source: string;
    export default source;
}
