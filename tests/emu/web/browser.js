// Drives a headless Chromium through its DevTools pipe, with no package and no network.
const { spawn } = require("node:child_process");
const { mkdtempSync, writeFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { pathToFileURL } = require("node:url");

const PATIENCE_MILLISECONDS = 60000;
const FLAGS = `--headless --disable-gpu --disable-quic --no-first-run --disable-sync --mute-audio
    --disable-background-networking --disable-component-update --disable-extensions
    --remote-debugging-pipe`.split(/\s+/);
// Chromium's address bar is made of web pages, which cost more to start than ours do.
const NO_ADDRESS_BAR =
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup";

/** @typedef {{ id?: number, method?: string, sessionId?: string, params?: any, result?: any,
 *     error?: { message: string } }} Message */

/** @param {number} milliseconds */
const sleep = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

/**
 * Returns the first answer that is true.
 * @template Answer
 * @param {() => Answer | Promise<Answer>} ask
 * @param {() => string | Promise<string>} describe what to say if none ever is
 */
async function waitFor(ask, describe) {
    for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; await sleep(20)) {
        const answer = await ask();
        if (answer) {
            return answer;
        }
    }
    throw new Error(`waited in vain for ${await describe()}`);
}

class Browser {
    /** @type {Map<number, (message: Message) => void>} */
    awaited = new Map();
    /** @type {Message[]} */
    events = [];
    lastId = 0;

    /** @param {string[]} flags */
    constructor(flags) {
        const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
        const profile = `--user-data-dir=${resolve(mkdtempSync("profile"))}`;
        this.child = spawn("chromium", [...FLAGS, ...flags, ...asRoot, profile, "about:blank"], {
            stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
        });
        this.ended = new Promise((done) => this.child.on("close", done));
        this.input = /** @type {import("node:stream").Writable} */ (this.child.stdio[3]);
        const output = /** @type {import("node:stream").Readable} */ (this.child.stdio[4]);
        let unread = "";
        output.setEncoding("utf8").on("data", (text) => {
            const parts = (unread + text).split("\0");
            unread = parts.pop() ?? "";
            for (const message of parts.map((part) => JSON.parse(part))) {
                (this.awaited.get(message.id) ?? ((event) => this.events.push(event)))(message);
            }
        });
    }

    /**
     * @param {string} method
     * @param {object} params
     * @param {string} [sessionId]
     * @returns {Promise<any>}
     */
    send(method, params = {}, sessionId = undefined) {
        const id = ++this.lastId;
        this.input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
        return new Promise((done, fail) => {
            this.awaited.set(id, ({ result, error }) =>
                error ? fail(new Error(`${method}: ${error.message}`)) : done(result),
            );
            this.ended.then(() => fail(new Error(`Chromium ended during ${method}`)));
        });
    }

    async newTab() {
        const { targetId } = await this.send("Target.createTarget", { url: "about:blank" });
        const { sessionId } = await this.send("Target.attachToTarget", { targetId, flatten: true });
        const tab = new Tab(this, targetId, sessionId);
        await Promise.all(
            ["Page", "Runtime", "Network", "Log"].map((x) => tab.send(`${x}.enable`)),
        );
        return tab;
    }

    async close() {
        this.send("Browser.close").catch(() => {});
        await this.ended;
    }
}

class Tab {
    /**
     * @param {Browser} browser
     * @param {string} targetId
     * @param {string} sessionId
     */
    constructor(browser, targetId, sessionId) {
        this.browser = browser;
        this.targetId = targetId;
        this.sessionId = sessionId;
    }

    /**
     * @param {string} method
     * @param {object} [params]
     */
    send(method, params) {
        return this.browser.send(method, params, this.sessionId);
    }

    /** @param {string} method */
    events(method) {
        return this.browser.events
            .filter((event) => event.method === method && event.sessionId === this.sessionId)
            .map((event) => event.params);
    }

    /**
     * @param {number} width
     * @param {number} height
     */
    async resize(width, height, deviceScaleFactor = 1, mobile = false) {
        await this.send("Emulation.setTouchEmulationEnabled", {
            enabled: mobile,
            maxTouchPoints: 5,
        });
        const metrics = { width, height, deviceScaleFactor, mobile };
        await this.send("Emulation.setDeviceMetricsOverride", metrics);
    }

    /**
     * @param {string} path
     * @param {string} [first] a script to run before the page's own
     */
    async load(path, first = "") {
        const script = await this.send("Page.addScriptToEvaluateOnNewDocument", { source: first });
        const loads = () => this.events("Page.loadEventFired").length;
        const before = loads();
        await this.send("Page.navigate", { url: pathToFileURL(path).href });
        await waitFor(
            () => loads() > before,
            () => `${path} to load`,
        );
        await this.send("Page.removeScriptToEvaluateOnNewDocument", script);
    }

    /**
     * Likewise, and waits for the first picture, since Chromium drops all input until then.
     * @param {string} path
     * @param {string} [first]
     */
    async visit(path, first) {
        await this.load(path, first);
        await this.until("performance.getEntriesByName('first-contentful-paint').length");
    }

    /** @param {string} expression */
    async ask(expression) {
        const options = { expression, awaitPromise: true, returnByValue: true };
        const { result, exceptionDetails } = await this.send("Runtime.evaluate", options);
        if (exceptionDetails) {
            throw new Error(`${expression}: ${result.description}`);
        }
        return result.value;
    }

    /** @param {string} expression */
    until(expression) {
        return waitFor(
            () => this.ask(expression),
            async () => `${expression}\n${await this.ask("window.sorcerer?.screen()")}`,
        );
    }

    /** @param {string} text */
    untilShown(text) {
        return this.until(`sorcerer.screen().includes(${JSON.stringify(text)})`);
    }

    /**
     * @param {"keyDown" | "keyUp"} type
     * @param {string} key
     * @param {string} code
     * @param {object} [more]
     */
    key(type, key, code = key, more = {}) {
        return this.send("Input.dispatchKeyEvent", { type, key, code, ...more });
    }

    /**
     * @param {string} key
     * @param {string} [code]
     * @param {object} [more]
     */
    tap(key, code, more) {
        return Promise.all([
            this.key("keyDown", key, code, more),
            this.key("keyUp", key, code, more),
        ]);
    }

    /**
     * @param {string} selector
     * @returns {Promise<{ x: number, y: number }>}
     */
    middleOf(selector) {
        return this.ask(`(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))(
            document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect())`);
    }

    /** @param {string} selector */
    async click(selector) {
        const click = { ...(await this.middleOf(selector)), button: "left", clickCount: 1 };
        await this.send("Input.dispatchMouseEvent", { type: "mousePressed", ...click });
        await this.send("Input.dispatchMouseEvent", { type: "mouseReleased", ...click });
    }

    /** @param {string} path */
    async screenshot(path) {
        const { data } = await this.send("Page.captureScreenshot");
        writeFileSync(path, Buffer.from(data, "base64"));
    }
}

/**
 * Runs `job` with a tab, and ends the process with a failure if it throws.
 * @param {(tab: Tab) => Promise<void>} job
 * @param {string[]} flags more for Chromium
 */
async function withTab(job, flags = []) {
    const browser = new Browser(flags);
    try {
        await job(await browser.newTab());
    } catch (error) {
        console.error(error);
        process.exitCode = 1;
    }
    await browser.close();
}

module.exports = { NO_ADDRESS_BAR, Tab, sleep, waitFor, withTab };
