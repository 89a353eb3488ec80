// The page's controls, its turns, and the `sorcerer` that other scripts may call.
import { bytesOf, element, showPressed } from "./elements.js";
import { readGamePads } from "./game_pad.js";
import { isForField, Keys } from "./keys.js";
import { Machine, PLAY } from "./machine.js";
import { Picture } from "./picture.js";
import { Sound } from "./sound.js";
import { TouchKeys } from "./touch_keys.js";

const READING_MILLISECONDS = 400;
const NOTICE_MILLISECONDS = 4000;
const SPOKEN_LIMIT = 2000;

/** @param {string} id */
const part = (id) => element(id, HTMLElement);

/**
 * A graphic's code would only be noise to a listener.
 * @param {string} text
 */
const withoutGraphics = (text) => text.replace(/\{\$[0-9A-F]{2}\}/g, " ");

/** @param {unknown} error */
function showFailure(error) {
    part("notice").className = "failure";
    part("notice").textContent = error instanceof Error ? error.message : String(error);
}

class Page {
    sound = new Sound();
    isPaused = false;
    /**
     * The timer of the next turn; 0 while the page rests. Turns follow the Sorcerer's frames and
     * not the display's, so a fast display costs no more, and a still picture wakes none of it.
     */
    nextTurn = 0;
    nextReading = 0;
    unspoken = "";
    noticeTimer = 0;

    /** @param {Machine} machine */
    constructor(machine) {
        this.machine = machine;
        machine.call("run_opening");
        this.touchKeys = new TouchKeys(machine, part("caps"));
        this.keys = new Keys(machine, {
            F1: () => this.showGuide(),
            F2: () => this.toggle(PLAY.positional, "Keys by position"),
            F3: () => this.toggle(PLAY.stickKeys, "Joystick on the arrows"),
            F4: () => machine.call("rewind"),
            F6: () => machine.call("reset", true),
            F7: () => machine.call("reset", false),
            F8: () => this.pause(!this.isPaused),
            F9: () => this.toggle(PLAY.fullSpeed, "Full speed"),
        });
        this.showKeyboard(matchMedia("(pointer: coarse)").matches);
        this.picture = new Picture(machine, part("screen"), element("picture", HTMLCanvasElement));
        this.connectControls();
        this.connectEvents();
        this.offerTape();
        this.showSettings();
        this.read();
        this.restOrWake();
        // A page in a frame must not take the focus from the one around it.
        if (parent === window) {
            part("picture").focus();
        }
    }

    connectControls() {
        /** @type {Record<string, () => void>} */
        const actions = {
            reset: () => {
                this.restart();
                this.pause(false);
            },
            pause: () => this.pause(!this.isPaused),
            sound: () => this.toggle(PLAY.muted),
            keyboard: () => this.showKeyboard(part("caps").hidden === true),
            "full-screen": () =>
                document.fullscreenElement
                    ? document.exitFullscreen()
                    : document.documentElement.requestFullscreen(),
            help: () => this.showGuide(),
            "close-guide": () => element("guide", HTMLDialogElement).close(),
            positional: () => this.toggle(PLAY.positional),
            "stick-keys": () => this.toggle(PLAY.stickKeys),
            "full-speed": () => this.toggle(PLAY.fullSpeed),
        };
        for (const [id, action] of Object.entries(actions)) {
            part(id).addEventListener("click", action);
        }
        // After a click, Space must go to the game and not press that button again.
        part("controls").addEventListener("click", (event) => {
            if (event.detail > 0) {
                part("picture").focus();
            }
        });
        part("monitor").addEventListener("click", () => part("picture").focus());
        part("guide").addEventListener("close", () => part("picture").focus());
        part("full-screen").hidden = !document.fullscreenEnabled;
    }

    connectEvents() {
        for (const type of ["keydown", "pointerdown", "pointerup", "touchend", "click"]) {
            addEventListener(type, () => this.sound.allow());
        }
        addEventListener("blur", () => this.releaseKeys());
        addEventListener("paste", (event) => this.paste(event));
        document.addEventListener("visibilitychange", () => {
            this.releaseKeys();
            this.restOrWake();
        });
        document.addEventListener("fullscreenchange", () =>
            showPressed(part("full-screen"), document.fullscreenElement !== null),
        );
    }

    offerTape() {
        const tape = this.machine.bytes("linked_tape");
        if (tape.length > 0) {
            const link = element("tape", HTMLAnchorElement);
            const characters = Array.from(tape, (byte) => String.fromCharCode(byte));
            link.href = `data:application/octet-stream;base64,${btoa(characters.join(""))}`;
            link.hidden = false;
        }
    }

    /** @param {number} setting */
    has(setting) {
        return (this.machine.call("settings") & setting) !== 0;
    }

    /**
     * @param {number} setting
     * @param {string} [name] for a setting whose control is out of sight
     */
    toggle(setting, name) {
        this.machine.call("set", this.machine.call("settings") ^ setting);
        this.showSettings();
        this.restOrWake();
        if (name) {
            this.tell(`${name}: ${this.has(setting) ? "on" : "off"}`);
        }
    }

    showSettings() {
        showPressed(part("sound"), !this.has(PLAY.muted));
        element("positional", HTMLInputElement).checked = this.has(PLAY.positional);
        element("stick-keys", HTMLInputElement).checked = this.has(PLAY.stickKeys);
        element("full-speed", HTMLInputElement).checked = this.has(PLAY.fullSpeed);
    }

    /** @param {boolean} isShown */
    showKeyboard(isShown) {
        part("caps").hidden = !isShown;
        showPressed(part("keyboard"), isShown);
    }

    showGuide() {
        element("guide", HTMLDialogElement).showModal();
    }

    /** @param {string} text */
    tell(text) {
        part("notice").textContent = text || (this.isPaused ? "Paused" : "");
        clearTimeout(this.noticeTimer);
        if (text) {
            this.noticeTimer = setTimeout(() => this.tell(""), NOTICE_MILLISECONDS);
        }
    }

    releaseKeys() {
        this.keys.releaseAll();
        this.touchKeys.releaseAll();
    }

    /** @param {ClipboardEvent} event */
    paste(event) {
        if (event.clipboardData && !isForField(event)) {
            event.preventDefault();
            const text = event.clipboardData.getData("text/plain").replaceAll("\0", "{$00}");
            const leftOut = this.machine.call("paste", text);
            if (leftOut > 0) {
                this.tell(`Characters that could not be typed: ${leftOut}`);
            }
        }
    }

    restart() {
        this.machine.call("restart");
        this.show();
    }

    /** @param {boolean} isPaused */
    pause(isPaused) {
        this.isPaused = isPaused;
        showPressed(part("pause"), isPaused);
        this.tell("");
        this.restOrWake();
        this.show();
    }

    restOrWake() {
        const rests = this.isPaused || document.hidden;
        this.sound.want(!rests && !this.has(PLAY.muted));
        if (rests) {
            clearTimeout(this.nextTurn);
            this.nextTurn = 0;
        } else if (!this.nextTurn) {
            this.machine.call("wake");
            this.nextTurn = setTimeout(() => this.takeTurn());
        }
    }

    takeTurn() {
        try {
            const pad = readGamePads();
            this.machine.call("set_pad", pad !== undefined, pad ?? 0);
            this.machine.call("hold", this.keys.held, this.touchKeys.held);
            const wait = Math.ceil(1000 * this.machine.call("take_turn"));
            this.nextTurn = setTimeout(() => this.takeTurn(), wait);
            this.sound.play(this.machine.sound());
            this.unspoken = (this.unspoken + this.machine.text("transcript")).slice(-SPOKEN_LIMIT);
            this.picture.draw();
            if (performance.now() >= this.nextReading) {
                this.read();
            }
        } catch (error) {
            clearTimeout(this.nextTurn);
            showFailure(error);
        }
    }

    show() {
        this.picture.draw();
        this.read();
    }

    /** Gives screen readers the screen's text, and what has been printed since the last time. */
    read() {
        this.nextReading = performance.now() + READING_MILLISECONDS;
        const text = withoutGraphics(this.machine.text("screen_text"));
        if (part("screen-text").textContent !== text) {
            part("screen-text").textContent = text;
        }
        if (this.unspoken) {
            part("spoken").textContent = withoutGraphics(this.unspoken);
            this.unspoken = "";
        }
    }

    /** @param {string} text */
    type(text) {
        if (!this.machine.call("type", String(text).replaceAll("\0", "{$00}"))) {
            throw new RangeError("The Sorcerer lacks a character of this text, or it is too long.");
        }
    }

    /** @param {number} cycles */
    runTo(cycles) {
        this.machine.call("run_to", Number(cycles));
        this.show();
    }
}

/** @param {Machine} machine */
function openPage(machine) {
    const page = new Page(machine);
    // docs/web.md describes these.
    const sorcerer = {
        type: (/** @type {string} */ text) => page.type(text),
        screen: () => machine.text("screen_text").slice(0, -1),
        memory: () => machine.memory(),
        cycles: () => machine.call("cycles"),
        pause: (isPaused = true) => page.pause(isPaused),
        restart: () => page.restart(),
        runTo: (/** @type {number} */ cycles) => page.runTo(cycles),
    };
    Object.assign(window, { sorcerer });
}

try {
    if (typeof WebAssembly !== "object") {
        throw new Error(
            "This page is an Exidy Sorcerer that runs in your browser. It needs WebAssembly, " +
                "switched on, in a browser of 2023 or later.",
        );
    }
    const started = Machine.start(bytesOf("player"), bytesOf("bundle"));
    if (started instanceof Machine) {
        openPage(started);
    } else {
        started.then(openPage).catch(showFailure);
    }
} catch (error) {
    showFailure(error);
}
