/**
 * The page's element of that id.
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function element(id, kind) {
    const found = document.getElementById(id);
    if (!(found instanceof kind)) {
        throw new Error(`This page is damaged: it lacks its ${id}.`);
    }
    return found;
}

/**
 * The bytes that an element holds as the digits of html.c.
 * @param {string} id
 */
export function bytesOf(id) {
    const lines = element(id, HTMLScriptElement).text.split("\n");
    const base = Number(lines.shift());
    const digits = lines.join("");
    const bytes = new Uint8Array(2 * digits.length);
    let [unread, start] = [digits.length, bytes.length];
    for (let number = 0; ; number >>>= 8) {
        while (number < 0x10000 && unread > 0) {
            const code = digits.charCodeAt(--unread);
            number = number * base + code - (code < 0x3c ? 0x23 : code < 0xd800 ? 0x24 : 0x824);
        }
        if (number <= 1) {
            return bytes.subarray(start);
        }
        bytes[--start] = number;
    }
}

/**
 * @param {HTMLElement} button
 * @param {boolean} isPressed
 */
export function showPressed(button, isPressed) {
    button.setAttribute("aria-pressed", String(isPressed));
}
