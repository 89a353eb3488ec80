// Each turn's samples are queued behind the last. As in the window, a cushion of silence comes
// first, and a turn is left out when the queue is too long: a silent one sooner than others.
const SOUND_RATE = 44100;
const CUSHION_SAMPLES = SOUND_RATE / 20;
const LONGEST_DELAY_SAMPLES = SOUND_RATE / 5;
// The browser's shortest buffers would cost twice as much, and the cushion is longer anyway.
const BUFFER_SECONDS = 0.02;

export class Sound {
    /** @type {AudioContext | undefined} */
    context;
    queuedTo = 0;
    isWanted = false;

    /** A browser lets sound begin only once the person has done something in the page. */
    allow() {
        const mayBegin = globalThis.AudioContext && navigator.userActivation?.isActive !== false;
        if (this.isWanted && mayBegin) {
            const options = { sampleRate: SOUND_RATE, latencyHint: BUFFER_SECONDS };
            this.context ??= new AudioContext(options);
            this.context.resume();
        }
    }

    /**
     * The context's state lags behind what was asked of it, so that cannot tell what to ask.
     * @param {boolean} isWanted false while the page rests or is muted
     */
    want(isWanted) {
        if (isWanted !== this.isWanted) {
            this.isWanted = isWanted;
            this.context?.[isWanted ? "resume" : "suspend"]();
        }
    }

    /** @param {Int16Array} samples */
    play(samples) {
        if (!this.isWanted || this.context?.state !== "running") {
            return;
        }
        const isSilent = samples.every((sample) => sample === 0);
        const now = Math.ceil(this.context.currentTime * SOUND_RATE);
        if (this.queuedTo < now) {
            this.queuedTo = now + CUSHION_SAMPLES;
        }
        if (this.queuedTo - now >= (isSilent ? 2 * CUSHION_SAMPLES : LONGEST_DELAY_SAMPLES)) {
            return;
        }
        if (!isSilent) {
            const buffer = this.context.createBuffer(1, samples.length, SOUND_RATE);
            const levels = buffer.getChannelData(0);
            for (let index = 0; index < samples.length; index++) {
                levels[index] = samples[index] / 0x8000;
            }
            const source = new AudioBufferSourceNode(this.context, { buffer });
            source.connect(this.context.destination);
            source.start(this.queuedTo / SOUND_RATE);
        }
        this.queuedTo += samples.length;
    }
}
