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
 * The bytes that an element holds in the base 91 of html.c.
 * @param {string} id
 */
export function bytesOf(id) {
    const text = element(id, HTMLScriptElement).text.replace(/\s/g, "");
    /** @type {(code: number) => number} */
    const digit = (code) => code - (code < 0x3c ? 0x23 : 0x24);
    const bytes = new Uint8Array(text.length);
    let [count, bits, bitCount] = [0, 0, 0];
    for (let index = 0; index < text.length; index += 2) {
        const isPair = index + 1 < text.length;
        const high = isPair ? 91 * digit(text.charCodeAt(index + 1)) : 0;
        bits |= (digit(text.charCodeAt(index)) + high) << bitCount;
        for (bitCount += isPair ? 13 : 6; bitCount >= 8; bitCount -= 8) {
            bytes[count++] = bits;
            bits >>= 8;
        }
    }
    return bytes.subarray(0, count);
}

/**
 * @param {HTMLElement} button
 * @param {boolean} isPressed
 */
export function showPressed(button, isPressed) {
    button.setAttribute("aria-pressed", String(isPressed));
}
