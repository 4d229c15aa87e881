// Finds and makes elements. Strings always become text nodes, never markup.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} root
 */
export function find(selector, type, root = document) {
    const found = root.querySelector(selector);
    if (!(found instanceof type)) {
        throw new Error(`the page has no ${type.name} at ${selector}`);
    }
    return found;
}

/** @param {string} id */
export function byId(id) {
    return find(`#${id}`, HTMLElement);
}

/**
 * @param {string} namespace
 * @returns {(tag: string, attributes?: Record<string, string | number>, ...children: (Node | string)[]) =>
 *     Element}
 */
function makerFor(namespace) {
    return (tag, attributes = {}, ...children) => {
        const element = document.createElementNS(namespace, tag);
        for (const [name, value] of Object.entries(attributes)) {
            element.setAttribute(name, String(value));
        }
        element.append(...children);
        return element;
    };
}

export const html = makerFor("http://www.w3.org/1999/xhtml");
export const svg = makerFor("http://www.w3.org/2000/svg");
export const mathml = makerFor("http://www.w3.org/1998/Math/MathML");

/**
 * @param {string} label
 * @param {() => void} onClick
 * @param {Record<string, string>} attributes
 */
export function button(label, onClick, attributes = {}) {
    const element = html("button", { type: "button", ...attributes }, label);
    element.addEventListener("click", onClick);
    return element;
}

/** @param {Element} field */
export function markInvalid(field) {
    field.setAttribute("aria-invalid", "true");
}
