// The results of the free mode as comma-separated values: the columns of `wigner --spreadsheet`, and a note.

/**
 * A note can quote the user. The apostrophe keeps a spreadsheet from taking one for a formula.
 * @param {string} text
 */
function textCell(text) {
    return text === "" ? "" : `"${text.replace(/^[=+\-@\t\r]/, "'$&").replace(/"/g, '""')}"`;
}

const longestInFormula = 255;

/**
 * Left bare, 1/6 would open as a date and -1/20*sqrt(10) as a formula. The text holds no quote or comma.
 * @param {string} exact
 */
function exactCell(exact) {
    return exact.length <= longestInFormula ? `"=""${exact}"""` : `'${exact}`;
}

/** @param {string[]} parameters */
export function csvHeader(parameters) {
    return `line,${parameters.join(",")},exact,decimal,note\r\n`;
}

/**
 * Halves are written as decimals, since a spreadsheet would take 3/2 for a date.
 * @type {(row: Row, parameters: string[]) => string}
 */
export function csvLine(row, parameters) {
    const cells = "error" in row
        ? [...parameters.map(() => ""), "", "", textCell(row.error)]
        : [...row.numbers, exactCell(row.exact), row.decimal, textCell(row.rule ? row.rule.description : "")];
    return `${row.line},${cells.join(",")}\r\n`;
}
