// The emulator, as WebAssembly. player.h describes its functions.
import { gunzip } from "./gunzip.js";

/** The bits of its settings, as in bundle.h. */
export const PLAY = { positional: 1, stickKeys: 2, muted: 4, fullSpeed: 8 };

/**
 * @typedef {"restart" | "reset" | "rewind" | "settings" | "set" | "take_turn" | "wake" | "run_to"
 *     | "cycles" | "press" | "touch" | "release" | "hold" | "set_pad" | "paste" | "type"
 *     | "resize" | "draw_band" | "sound" | "transcript" | "screen_text" | "linked_tape" | "memory"
 *     | "run_opening"
 * } PlayerFunction
 * @typedef {Record<`player_${PlayerFunction | "open"}` | "malloc" | "free",
 *     (...values: number[]) => number> & { memory: WebAssembly.Memory }} PlayerExports
 */

export class Machine {
    /**
     * Returns the machine at once, or a promise of it from a browser that insists on that.
     * @param {Uint8Array} zipped the WebAssembly, in gzip
     * @param {Uint8Array} bundle
     */
    static start(zipped, bundle) {
        /** @type {PlayerExports} */
        let exports;
        /** @type {(clock: number, precision: bigint, address: number) => number} */
        const tellTime = (_clock, _precision, address) => {
            const nanoseconds = BigInt(Math.round(performance.now() * 1e6));
            new DataView(exports.memory.buffer).setBigUint64(address, nanoseconds, true);
            return 0;
        };
        // The C library also names calls for printing, which only a want of memory would reach.
        const giveUp = () => {
            throw new Error("The emulator has run out of memory.");
        };
        const system = new Proxy(
            {},
            { get: (_, name) => (name === "clock_time_get" ? tellTime : giveUp) },
        );
        const imports = { wasi_snapshot_preview1: system };
        /** @param {WebAssembly.Instance} instance */
        const open = (instance) => {
            exports = /** @type {PlayerExports} */ (instance.exports);
            return new Machine(exports, bundle);
        };
        const code = gunzip(zipped);
        try {
            return open(new WebAssembly.Instance(new WebAssembly.Module(code), imports));
        } catch {
            // Before version 115, Chromium compiles this much only in the background.
            return WebAssembly.instantiate(code, imports).then(({ instance }) => open(instance));
        }
    }

    /**
     * @param {PlayerExports} exports
     * @param {Uint8Array} bundle
     */
    constructor(exports, bundle) {
        this.exports = exports;
        const address = this.store(bundle);
        this.player = exports.player_open(address, bundle.length);
        exports.free(address);
        if (!this.player) {
            throw new Error("This page is damaged: its program cannot be read.");
        }
    }

    /** The memory moves as it grows, so a view of it lasts only until the next call. */
    get heap() {
        return this.exports.memory.buffer;
    }

    /** @param {Uint8Array} bytes */
    store(bytes) {
        const address = this.exports.malloc(bytes.length + 1);
        if (!address) {
            throw new Error("The emulator has run out of memory.");
        }
        new Uint8Array(this.heap).set(bytes, address);
        new Uint8Array(this.heap)[address + bytes.length] = 0;
        return address;
    }

    /**
     * @param {PlayerFunction} name
     * @param {(number | boolean | string)[]} values
     */
    call(name, ...values) {
        const numbers = values.map((value) =>
            typeof value === "string" ? this.store(new TextEncoder().encode(value)) : Number(value),
        );
        const result = this.exports[`player_${name}`](this.player, ...numbers);
        for (const [index, value] of values.entries()) {
            if (typeof value === "string") {
                this.exports.free(numbers[index]);
            }
        }
        return result;
    }

    /**
     * The start and the count of the list that a function returns.
     * @param {PlayerFunction} name
     */
    list(name) {
        const address = this.call(name);
        return new Uint32Array(this.heap, address, 2);
    }

    /** @param {"transcript" | "screen_text" | "linked_tape"} name */
    bytes(name) {
        const [start, count] = this.list(name);
        return new Uint8Array(this.heap, start, count);
    }

    /** @param {"transcript" | "screen_text"} name */
    text(name) {
        return new TextDecoder().decode(this.bytes(name));
    }

    sound() {
        const [start, count] = this.list("sound");
        return new Int16Array(this.heap, start, count);
    }

    memory() {
        const start = this.call("memory");
        return new Uint8Array(this.heap, start, 0x10000).slice();
    }
}
