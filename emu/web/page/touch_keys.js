// The keyboard on the screen. Each finger holds a key of its own. A modifier counts while it is
// held; one that is only tapped stays on for the next key.
import { showPressed } from "./elements.js";

/** @import { Machine } from "./machine.js" */

/** Their bits in the matrix's row 0. @type {Record<string, number | undefined>} */
const MODIFIERS = { GRAPHIC: 2, CTRL: 4, "SHIFT LOCK": 8, SHIFT: 16 };
const [SHIFT_LOCK, SHIFT] = [8, 16];
/** Above the ids of the host's keys. */
const FIRST_CAP_ID = 0x100;

/** @type {(width: number, ...names: string[]) => [string, number][]} */
const caps = (width, ...names) => names.map((name) => [name, width]);
/** @type {(characters: string) => [string, number][]} */
const padCaps = (characters) => caps(2, ...[...characters].map((key) => `PAD ${key}`));

/** Each key's name and width, in rows that are 20 wide. */
const LAYOUT = [
    caps(2, ..."1234567890QWERTYUIOPASDFGHJKL;ZXCVBNM,./:-^@[]\\_"),
    caps(4, "RETURN"),
    caps(3, "RUN/STOP", "ESC", "CLEAR", "RUB"),
    padCaps("789-"),
    caps(3, "SHIFT LOCK", "SKIP", "LINE FEED", "REPEAT"),
    padCaps("456*"),
    caps(4, "SHIFT", "CTRL", "GRAPHIC"),
    padCaps("123+"),
    caps(12, "SPACE"),
    padCaps("0.=/"),
].flat();

/** What SHIFT makes of a key, for the corner of its cap. */
const SHIFTED = new Map([
    ...[..."123456789:-^;,./@[]\\"].map(
        (key, index) => /** @type {const} */ ([key, "!\"#$%&'()*=~+<>?`{}|"[index]]),
    ),
    ["PAD 4", "←"],
    ["PAD 6", "→"],
    ["PAD 8", "↑"],
    ["PAD 2", "↓"],
]);

export class TouchKeys {
    /** @type {Map<string, HTMLButtonElement>} */
    buttons = new Map();
    /** The key under each finger. @type {Map<number, string>} */
    fingers = new Map();
    latched = SHIFT_LOCK;
    /** The modifiers that have gone with a key since they went down. */
    used = 0;

    /**
     * @param {Machine} machine
     * @param {HTMLElement} board
     */
    constructor(machine, board) {
        this.machine = machine;
        for (const [name, width] of LAYOUT) {
            board.append(this.makeCap(name, width));
        }
        this.show();
        // The focus stays on the screen, and a long touch opens no menu.
        for (const type of ["mousedown", "contextmenu"]) {
            board.addEventListener(type, (event) => event.preventDefault());
        }
        addEventListener("pointerup", (event) => this.release(event.pointerId));
        addEventListener("pointercancel", (event) => this.release(event.pointerId));
    }

    /**
     * @param {string} name
     * @param {number} width
     */
    makeCap(name, width) {
        const button = document.createElement("button");
        const isOnPad = name.startsWith("PAD ");
        button.className = isOnPad ? "cap pad" : name.length > 1 ? "cap worded" : "cap";
        button.textContent = name.replace("PAD ", "").replace("N/S", "N S");
        button.setAttribute("aria-label", name);
        button.tabIndex = -1;
        button.style.gridColumn = `span ${width}`;
        button.dataset.key = name;
        if (SHIFTED.has(name)) {
            button.dataset.shifted = SHIFTED.get(name);
        }
        button.addEventListener("pointerdown", (event) => this.press(event.pointerId, name));
        // A screen reader may click with no pointer.
        button.addEventListener("click", (event) => {
            if (event.detail === 0 && !event.pointerType) {
                this.press(-1, name);
                this.release(-1);
            }
        });
        this.buttons.set(name, button);
        return button;
    }

    /** The modifiers that fingers hold. */
    get held() {
        const bits = [...this.fingers.values()].map((name) => MODIFIERS[name] ?? 0);
        return bits.reduce((all, bit) => all | bit, 0);
    }

    /**
     * @param {number} finger
     * @param {string} name
     */
    press(finger, name) {
        this.release(finger);
        this.fingers.set(finger, name);
        const modifier = MODIFIERS[name];
        if (modifier) {
            this.used &= ~modifier;
        } else {
            // On the Sorcerer, RUB is the shifted underscore.
            const modifiers = this.held | this.latched | (name === "RUB" ? SHIFT : 0);
            this.machine.call("touch", this.idOf(name), name, modifiers);
            this.used |= this.held;
            this.latched &= SHIFT_LOCK;
        }
        this.show();
    }

    /** @param {number} finger */
    release(finger) {
        const name = this.fingers.get(finger);
        if (name === undefined) {
            return;
        }
        this.fingers.delete(finger);
        this.latched ^= (MODIFIERS[name] ?? 0) & ~this.used;
        if (![...this.fingers.values()].includes(name)) {
            this.machine.call("release", this.idOf(name));
        }
        this.show();
    }

    releaseAll() {
        this.used |= this.held;
        for (const finger of this.fingers.keys()) {
            this.release(finger);
        }
    }

    /** @param {string} name */
    idOf(name) {
        return FIRST_CAP_ID + LAYOUT.findIndex(([other]) => other === name);
    }

    show() {
        const touched = new Set(this.fingers.values());
        for (const [name, button] of this.buttons) {
            button.classList.toggle("down", touched.has(name));
            if (MODIFIERS[name]) {
                showPressed(button, (this.latched & MODIFIERS[name]) !== 0);
            }
        }
    }
}
