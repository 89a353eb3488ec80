/** @import { Machine } from "./machine.js" */

// The canvas has a pixel for each of the display's, so the browser never blurs it. Outside these
// widths the browser scales it: below the first dots would be lost, and above the last none shows.
const LEAST_WIDTH = 512;
const GREATEST_WIDTH = 3072;

export class Picture {
    /**
     * @param {Machine} machine
     * @param {HTMLElement} frame
     * @param {HTMLCanvasElement} canvas
     */
    constructor(machine, frame, canvas) {
        this.machine = machine;
        this.frame = frame;
        this.canvas = canvas;
        // A desynchronized canvas goes to the display without a new frame of the whole page.
        this.context = canvas.getContext("2d", { alpha: false, desynchronized: true });
        this.pixels = 0;
        this.ratio = 0;
        this.fit();
        new ResizeObserver(() => this.fit()).observe(frame);
    }

    /** Takes the largest 4:3 that the frame holds, with its corners on the display's pixels. */
    fit() {
        const ratio = devicePixelRatio;
        const room = this.frame.getBoundingClientRect();
        const quarter = Math.floor(Math.min(room.width / 4, room.height / 3) * ratio);
        const [width, height] = [(4 * quarter) / ratio, (3 * quarter) / ratio];
        /** @type {(start: number, spare: number) => string} */
        const offset = (start, spare) =>
            `${Math.round((start + spare / 2) * ratio) / ratio - start}px`;
        Object.assign(this.canvas.style, {
            width: `${width}px`,
            height: `${height}px`,
            left: offset(room.left, room.width - width),
            top: offset(room.top, room.height - height),
            imageRendering: 4 * quarter < LEAST_WIDTH ? "auto" : "pixelated",
        });
        this.ratio = ratio;
        const columns = Math.min(Math.max(4 * quarter, LEAST_WIDTH), GREATEST_WIDTH);
        if (!this.pixels || columns !== this.canvas.width) {
            this.canvas.width = columns;
            this.canvas.height = (columns * 3) / 4;
            this.pixels = this.machine.call("resize", columns, this.canvas.height);
            this.draw();
        }
    }

    /** Draws what has changed. */
    draw() {
        if (this.ratio !== devicePixelRatio) {
            this.fit();
        }
        const width = this.canvas.width;
        let band = this.machine.call("draw_band");
        for (; band; band = this.machine.call("draw_band")) {
            const [first, end] = [band >> 16, band & 0xffff];
            const start = this.pixels + 4 * width * first;
            const rows = new Uint8ClampedArray(this.machine.heap, start, 4 * width * (end - first));
            this.context?.putImageData(new ImageData(rows, width), 0, first);
        }
    }
}
