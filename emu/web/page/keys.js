// The host's keyboard. This only turns the browser's events into the HostKey of host_keys.h, and
// the window's own code does the rest.
/** @import { Machine } from "./machine.js" */

/** The browser's names of the places that USB numbers from 4 on. A dash is one of no use here. */
const PLACES = [
    ...[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `Key${letter}`),
    ...[..."1234567890"].map((digit) => `Digit${digit}`),
    ...`Enter Escape Backspace Tab Space Minus Equal BracketLeft BracketRight Backslash - Semicolon
        Quote Backquote Comma Period Slash CapsLock - - - - - - - - - - - - - - - Insert Home PageUp
        Delete End PageDown ArrowRight ArrowLeft ArrowDown ArrowUp NumLock NumpadDivide
        NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter`.split(/\s+/),
    ...[..."1234567890"].map((digit) => `Numpad${digit}`),
    ..."NumpadDecimal IntlBackslash - - NumpadEqual".split(" "),
];
const NAMED = 1 << 30;
const HELD = { shift: 1, ctrl: 2, leftAlt: 4, rightAlt: 8, capsLock: 16 };
/** @type {Record<string, number | undefined>} */
const CONTROL_CODES = { Enter: 0x0d, Escape: 0x1b, Backspace: 0x08, Delete: 0x7f };

/** @param {string} name */
function placeOf(name) {
    const index = PLACES.indexOf(name);
    return index < 0 ? 0 : 4 + index;
}

/** @param {KeyboardEvent} event */
function characterOf({ key }) {
    return [...key].length === 1 ? (key.codePointAt(0) ?? 0) : 0;
}

/** @param {KeyboardEvent} event */
function labelOf(event) {
    const { key, code } = event;
    if (characterOf(event)) {
        // A shifted symbol does not tell what the key gives alone, so then its place must count.
        return event.shiftKey && !/[a-z]/i.test(key) ? 0 : key.toLowerCase().charCodeAt(0);
    }
    // The number pad stays one, whatever Num Lock says.
    if (code.startsWith("Numpad") && key !== "Enter") {
        return 0;
    }
    return CONTROL_CODES[key] ?? NAMED | placeOf(key);
}

/** @param {KeyboardEvent} event */
function isLeftToBrowser({ key, code, target, metaKey, ctrlKey, altKey, shiftKey }) {
    const pastes =
        (ctrlKey && !altKey && (/^v$/i.test(key) || (code === "KeyV" && key > "~"))) ||
        (shiftKey && key === "Insert");
    const zooms = ctrlKey && !altKey && /^[-+=0]$/.test(key);
    const worksControl =
        (key === " " || key === "Enter") &&
        target instanceof Element &&
        target.closest("button, a");
    return metaKey || key === "Tab" || pastes || zooms || worksControl;
}

/**
 * True if the event is for the dialog, or for a field that someone has added to the page.
 * @param {Event} event
 */
export function isForField({ target }) {
    const fields = "dialog, input, textarea, select, [contenteditable]";
    return target instanceof Element && target.closest(fields) !== null;
}

export class Keys {
    /** @type {Set<number>} */
    down = new Set();
    hasRightAlt = false;
    /** The host's modifiers that are down. */
    held = 0;

    /**
     * @param {Machine} machine
     * @param {Record<string, (() => void) | undefined>} actions for the function keys
     */
    constructor(machine, actions) {
        this.machine = machine;
        this.actions = actions;
        addEventListener("keydown", (event) => this.press(event));
        addEventListener("keyup", (event) => this.release(event));
    }

    /** @param {KeyboardEvent} event */
    noteModifiers(event) {
        this.hasRightAlt = event.code === "AltRight" ? event.type === "keydown" : this.hasRightAlt;
        const isRight = event.getModifierState("AltGraph") || (event.altKey && this.hasRightAlt);
        this.held =
            (event.shiftKey ? HELD.shift : 0) |
            (event.ctrlKey ? HELD.ctrl : 0) |
            (isRight ? HELD.rightAlt : event.altKey ? HELD.leftAlt : 0) |
            (event.getModifierState("CapsLock") ? HELD.capsLock : 0);
    }

    /** @param {KeyboardEvent} event */
    press(event) {
        this.noteModifiers(event);
        if (isForField(event) || isLeftToBrowser(event)) {
            return;
        }
        const action = event.altKey ? undefined : this.actions[event.key];
        const place = placeOf(event.code);
        const key = [place, labelOf(event), this.held, characterOf(event)];
        if (action) {
            event.preventDefault();
            if (!event.repeat) {
                action();
            }
        } else if (this.machine.call("press", ...key, event.repeat)) {
            event.preventDefault();
            this.down.add(place);
        }
    }

    /** @param {KeyboardEvent} event */
    release(event) {
        this.noteModifiers(event);
        const place = placeOf(event.code);
        if (this.down.delete(place)) {
            this.machine.call("release", place);
        }
        // macOS tells of no key that goes up while Command is down.
        if (event.key === "Meta") {
            this.releaseAll();
        }
    }

    releaseAll() {
        for (const place of this.down) {
            this.machine.call("release", place);
        }
        this.down.clear();
        this.hasRightAlt = false;
        this.held = 0;
    }
}
