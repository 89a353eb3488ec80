// The cases of browser_test.sh, which has made the pages in the current folder.
const assert = require("node:assert/strict");
const { existsSync, readFileSync } = require("node:fs");
const { NO_ADDRESS_BAR, waitFor, withTab } = require("./browser.js");

/** @typedef {InstanceType<typeof import("./browser.js").Tab>} Tab */

const CPU_HZ = 2106333;
const [ALT, CTRL, SHIFT] = [1, 2, 8];
const symbols = readFileSync("siege.sym", "utf8");
const paddleAddress = Number.parseInt(symbols.match(/^paddle:\s+EQU (\w+)h/m)?.[1] ?? "", 16);
const PADDLE = `sorcerer.memory()[${paddleAddress}]`;
/** The test sets `time`, and calls `turn`, which is due at `due`. */
const STOPPED_CLOCK = `time = 1000;
    performance.now = () => time;
    setTimeout = (callback, wait = 0) => { turn = callback; due = time + wait; return 1; };`;

/**
 * Waits until the machine has run for so many more seconds.
 * @param {Tab} tab
 * @param {number} seconds
 */
async function letRun(tab, seconds) {
    await tab.until(
        `sorcerer.cycles() > ${(await tab.ask("sorcerer.cycles()")) + seconds * CPU_HZ}`,
    );
}

/** @param {Tab} tab */
async function expectPaddleAtRest(tab) {
    await letRun(tab, 0.15);
    const before = await tab.ask(PADDLE);
    await letRun(tab, 0.1);
    assert.equal(await tab.ask(PADDLE), before);
}

/**
 * Holds a real screenshot to the canvas, pixel for pixel, and to each dot that the memory gives.
 * @param {Tab} tab
 */
async function expectSharpPicture(tab) {
    await tab.ask("sorcerer.pause(); document.getElementById('notice').remove()");
    const { data } = await tab.send("Page.captureScreenshot");
    const found = await tab.ask(`(async () => {
        const image = Object.assign(new Image(), { src: "data:image/png;base64,${data}" });
        await image.decode();
        const canvas = document.querySelector("canvas");
        const { width, height } = canvas;
        const { x, y } = canvas.getBoundingClientRect();
        const copy = new OffscreenCanvas(width, height).getContext("2d");
        copy.drawImage(image, -Math.round(x * devicePixelRatio), -Math.round(y * devicePixelRatio));
        const shown = copy.getImageData(0, 0, width, height).data;
        const drawn = canvas.getContext("2d").getImageData(0, 0, width, height).data;
        const memory = sorcerer.memory();
        let [lit, wrongDots] = [0, 0];
        for (let line = 0; line < 240; line++) {
            for (let dot = 0; dot < 512; dot++) {
                const code = memory[0xf080 + (line >> 3) * 64 + (dot >> 3)];
                const isLit = (memory[0xf800 + 8 * code + (line & 7)] >> (7 - (dot & 7))) & 1;
                const row = Math.floor(((line + 0.5) * height) / 240);
                const pixel = row * width + Math.floor(((dot + 0.5) * width) / 512);
                lit += isLit;
                wrongDots += shown[4 * pixel] !== 255 * isLit;
            }
        }
        const isBlurred = shown.some((level, index) => level !== drawn[index]);
        return { shape: width / height, hasScenery: lit > 10000, wrongDots, isBlurred };
    })()`);
    assert.deepEqual(found, { shape: 4 / 3, hasScenery: true, wrongDots: 0, isBlurred: false });
}

/** @type {Record<string, (tab: Tab) => Promise<void>>} */
const cases = {
    async "the game is played with keys, with sound after the first"(tab) {
        await tab.visit(
            "siege.html",
            `loudest = 0;
            const start = AudioBufferSourceNode.prototype.start;
            AudioBufferSourceNode.prototype.start = function (time) {
                loudest = Math.max(loudest, ...this.buffer.getChannelData(0));
                start.call(this, time);
            };`,
        );
        await tab.untilShown("PRESS SPACE TO PLAY");
        await tab.until("document.getElementById('screen-text').textContent.includes('TO PLAY')");
        assert.equal(await tab.ask("sorcerer.screen().split('\\n').length"), 30);
        await tab.tap(" ", "Space");
        await tab.untilShown("SPACE SERVES");
        await tab.key("keyDown", "ArrowLeft");
        await tab.until(`${PADDLE} < 100`);
        await tab.key("keyUp", "ArrowLeft");
        await expectPaddleAtRest(tab);
        await tab.key("keyDown", "x", "KeyX");
        await tab.until(`${PADDLE} > 120`);
        await tab.key("keyUp", "x", "KeyX");
        await tab.tap(" ", "Space");
        await tab.until("loudest > 0.2");
        await tab.ask(`sorcerer.runTo(sorcerer.cycles() + ${5 * CPU_HZ})`);
        assert.match(await tab.ask("sorcerer.screen()"), /SCORE 0*[1-9]/);
        await expectSharpPicture(tab);
    },

    async "the buttons, a hidden page, and a key that is down when it is left"(tab) {
        await tab.resize(800, 600);
        await tab.visit("siege.html");
        await tab.browser.send("Browser.setDownloadBehavior", {
            behavior: "allow",
            downloadPath: process.cwd(),
        });
        await tab.click("#tape");
        await waitFor(
            () => existsSync("siege.tape"),
            () => "the tape",
        );
        assert.deepEqual(readFileSync("siege.tape"), readFileSync("wanted.tape"));

        const restsForTwoFrames = `(async (before) => {
            await new Promise((done) => setTimeout(done, 40));
            return sorcerer.cycles() === before;
        })(sorcerer.cycles())`;
        await tab.click("#pause");
        assert.ok(await tab.ask(restsForTwoFrames));
        await tab.click("#pause");
        await tab.tap(" ", "Space");
        await tab.untilShown("SPACE SERVES");

        await tab.key("keyDown", "z", "KeyZ");
        await tab.until(`${PADDLE} < 116`);
        const other = await tab.browser.newTab();
        await tab.until("document.hidden");
        assert.ok(await tab.ask(restsForTwoFrames));
        await other.send("Page.close");
        await tab.send("Page.bringToFront");
        await tab.key("keyDown", "x", "KeyX");
        await tab.until(`${PADDLE} > 120`);
        await tab.ask("dispatchEvent(new Event('blur'))");
        await expectPaddleAtRest(tab);

        await tab.click("#reset");
        await tab.untilShown("PRESS SPACE TO PLAY");
        await tab.click("#full-screen");
        await tab.until("document.fullscreenElement !== null");
        await tab.click("#full-screen");
        await tab.until("document.fullscreenElement === null");
        await tab.tap("Tab", "Tab", { windowsVirtualKeyCode: 9 });
        assert.equal(await tab.ask("document.activeElement.id"), "reset");
    },

    async "the sound's device runs only while it is needed"(tab) {
        await tab.visit(
            "stick.html",
            "AudioContext = class extends AudioContext { _ = (window.device = this); }",
        );
        await tab.click("canvas");
        assert.equal(await tab.ask("typeof device"), "undefined");
        await tab.click("#sound");
        await tab.until("device.state === 'running'");
        await tab.ask("sorcerer.pause(); sorcerer.pause(false)");
        const time = await tab.ask("device.currentTime");
        await tab.until(`device.currentTime > ${time} + 0.2`);
        await tab.click("#pause");
        await tab.until("device.state === 'suspended'");
        await tab.tap("a", "KeyA");
        await tab.ask("new Promise((done) => setTimeout(done, 100))");
        assert.equal(await tab.ask("device.state"), "suspended");
    },

    async "the arrows and a game pad work the joystick, as it is wired"(tab) {
        await tab.visit("stick.html", "pads = [null]; navigator.getGamepads = () => pads;");
        await tab.untilShown("SPACE SERVES");
        await tab.key("keyDown", "ArrowLeft");
        await tab.until(`${PADDLE} > 130`);
        await tab.key("keyUp", "ArrowLeft");
        await tab.ask("pads = [null, { axes: [1, 0], buttons: [] }]");
        await tab.until(`${PADDLE} < 110`);
        await tab.ask("pads = [{ axes: [0, 0], buttons: [{ pressed: true }] }]");
        await tab.until("!sorcerer.screen().includes('SPACE SERVES')");
    },

    async "keys go by symbol or by position, and none is lost"(tab) {
        await tab.visit("basic.html");
        const text = "Sphinx of black quartz: judge my vow, 1100 times! <{[#$%&*]}>";
        const keys = [
            ...`A$="${text.slice(0, 30)}`,
            "Enter",
            ...`?A$;"${text.slice(30)}"`,
            "Enter",
        ];
        await Promise.all(keys.map((key) => tab.tap(key, key === "Enter" ? key : "KeyQ")));
        await tab.untilShown(`\n${text}\n`);

        await tab.tap("l", "KeyL", { modifiers: CTRL });
        await tab.until("!sorcerer.screen().includes('Sphinx')");
        await tab.tap("1", "Digit1", { modifiers: ALT });
        await tab.tap("End", "Numpad1");
        await tab.tap("x", "KeyX");
        await tab.tap("Backspace");
        await tab.tap("2", "Digit2");
        await tab.untilShown("{$80}12_");

        const lines = Array.from({ length: 40 }, (_, index) => `${index + 1} S=S+${index + 1}\r\n`);
        await tab.ask(`{
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", ${JSON.stringify(`\n${lines.join("")}RUN\n?S\n`)});
            document.activeElement.dispatchEvent(
                new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        }`);
        await tab.untilShown(" 820");
        await tab.until("document.getElementById('spoken').textContent.includes('READY')");
        await assert.rejects(tab.ask("sorcerer.type('snow \u2603')"), /lacks a character/);

        await tab.visit("places.html");
        await tab.untilShown("READY");
        await tab.tap("z", "KeyY");
        await tab.tap("@", "Digit2", { modifiers: SHIFT });
        await tab.tap("-", "Minus");
        await tab.untilShown('y":_');
    },

    async "AltGr, dead keys, repeats, other alphabets and RUN/STOP"(tab) {
        await tab.visit("basic.html");
        // Windows sends a Ctrl before each AltGr.
        await tab.key("keyDown", "Control", "ControlLeft", { modifiers: CTRL });
        await tab.key("keyDown", "AltGraph", "AltRight", { modifiers: CTRL | ALT });
        await tab.tap("}", "Digit0", { modifiers: CTRL | ALT });
        await tab.key("keyUp", "AltGraph", "AltRight");
        await tab.tap("Dead", "Backquote");
        await tab.tap("^", "Space");
        await tab.tap("\u0436", "Semicolon");
        await tab.key("keyDown", "r", "KeyR");
        await tab.untilShown("\n}^r_");
        await tab.key("keyDown", "r", "KeyR", { autoRepeat: true });
        await tab.key("keyUp", "r", "KeyR");
        await tab.untilShown("\n}^rr_");
        // The key is still on its way when the text comes, and must stay ahead of it.
        await tab.ask("sorcerer.pause()");
        await tab.tap("\u0441", "KeyC", { modifiers: CTRL });
        await tab.ask("sorcerer.type('10 I=I+1:PRINT I:GOTO 10\\nRUN\\n'); sorcerer.pause(false)");
        await tab.until("/\\n \\d+/.test(sorcerer.screen())");
        await tab.key("keyDown", "End");
        await letRun(tab, 0.2);
        const held = await tab.ask("sorcerer.screen()");
        await letRun(tab, 0.2);
        assert.equal(await tab.ask("sorcerer.screen()"), held);
        await tab.key("keyUp", "End");
    },

    async "BASIC is typed by touch on a phone"(tab) {
        await tab.resize(390, 720, 2, true);
        await tab.visit("basic.html");
        const places = await tab.ask(`Object.fromEntries([...document.querySelectorAll(".cap")].map(
            (cap) => [cap.dataset.key, cap.getBoundingClientRect().toJSON()]))`);
        /** @type {(type: string, ...names: string[]) => Promise<void>} */
        const touch = (type, ...names) =>
            tab.send("Input.dispatchTouchEvent", {
                type,
                touchPoints: names.map((name, id) => ({
                    id,
                    x: places[name].x + 15,
                    y: places[name].y + 15,
                })),
            });
        /** @param {string[]} names */
        const tap = (...names) =>
            Promise.all(names.flatMap((name) => [touch("touchStart", name), touch("touchEnd")]));

        // The first quote has SHIFT latched, and the second has it held by another finger.
        await tap(..."PRINT", "SHIFT", "2", "A", "SHIFT LOCK", "B", "X", "RUB", "GRAPHIC", "1");
        await touch("touchStart", "SHIFT");
        await touch("touchStart", "SHIFT", "2");
        await touch("touchEnd");
        await tap(";", "6", "PAD *", "PAD 7", "RETURN");
        await tab.untilShown("\nAb{$80} 42");
        await tab.ask("sorcerer.type('10 GOTO 10\\nRUN\\n')");
        await tab.untilShown("RUN\n");
        await letRun(tab, 0.2);
        await tap("CTRL", "C");
        await tab.untilShown("BREAK IN 10");

        for (const [width, height] of [
            [320, 568],
            [844, 370],
            [1000, 600],
        ]) {
            await tab.resize(width, height, 2, true);
            await tab.until(`[...document.querySelectorAll("canvas, .cap, nav > :is(button, a)")]
                .map((part) => part.getBoundingClientRect())
                .every((box) => box.x >= 0 && box.right <= ${width} && box.bottom <= ${height}
                    && box.width >= 24 && box.height >= 24)`);
            const tops = await tab.ask(`["reset", "help"].map(
                (id) => document.getElementById(id).getBoundingClientRect().top)`);
            assert.equal(tops[0], tops[1], `the buttons take two rows at ${width}`);
        }
        await tab.resize(800, 600);
    },

    async "the pace is true however often the browser gives it a turn"(tab) {
        await tab.load("basic.html", STOPPED_CLOCK);
        const stutter = [1000 / 60, 1000 / 60, 200, 5, 50];
        for (const gaps of [...[30, 60, 75, 120, 144].map((rate) => [1000 / rate]), stutter]) {
            const speed = await tab.ask(`{
                const [start, before, gaps] = [time, sorcerer.cycles(), ${JSON.stringify(gaps)}];
                for (let count = 0; time < start + 5000; count++) {
                    time += gaps[count % gaps.length];
                    turn();
                }
                ((sorcerer.cycles() - before) / ${CPU_HZ} / (time - start)) * 1000;
            }`);
            assert.ok(Math.abs(speed - 1) < 0.005, `${speed} times the true speed with ${gaps}`);
        }
        const turns = await tab.ask(`{
            let count = 0;
            for (const end = time + 1000; time < end && count < 1000; count++) {
                time = Math.max(time, due);
                turn();
            }
            count;
        }`);
        assert.ok(turns >= 59 && turns <= 62, `it asks for ${turns} turns a second`);
    },

    async "a script finds the program on the screen as soon as the page has loaded"(tab) {
        const shown = { siege: /PRESS SPACE/, basic: /READY/, disk: /A>/, packed: /Hello/ };
        for (const [name, text] of Object.entries(shown)) {
            await tab.load(`${name}.html`, "onload = () => { first = sorcerer.screen(); }");
            assert.match(await tab.ask("first"), text);
        }
        await tab.load("basic.html", "onload = () => sorcerer.type('PRINT 12*12\\n')");
        await tab.untilShown(" 144");
        await tab.load("basic.html", "WebAssembly.Module = function () { throw RangeError(); }");
        await tab.until("window.sorcerer?.screen().includes('READY')");
    },

    async "names and contents stay text"(tab) {
        await tab.visit("text.html");
        await tab.untilShown("</script><!--<b id=injected>");
        await tab.until("document.getElementById('screen-text').textContent.includes('<b id=')");
        const name = "<!--\"><img src=x onerror=alert(1)>&amp;'@BUNDLE@<script>\u00e9\u00fc";
        assert.deepEqual(
            await tab.ask(`[document.title, document.querySelector("h1").textContent,
                document.querySelector("a").download, document.querySelectorAll("img, b").length]`),
            [`${name} - Sorcerer`, name, `${name}.tape`, 0],
        );
    },

    async "it works in a sandboxed frame, and its keys do not scroll the page around"(tab) {
        await tab.load("outer.html");
        await tab.until("shown.includes(' 121')");
        assert.equal(await tab.ask("document.activeElement.tagName"), "INPUT");
        await waitFor(
            async () => {
                await tab.click("iframe");
                return tab.ask("document.activeElement.tagName === 'IFRAME'");
            },
            () => "the frame to take the focus",
        );
        await tab.tap("ArrowDown", "ArrowDown", { windowsVirtualKeyCode: 40 });
        await tab.tap(" ", "Space", { windowsVirtualKeyCode: 32, text: " " });
        await tab.tap("Q", "KeyQ");
        await tab.until("shown.includes(' Q_')");
        assert.equal(await tab.ask("scrollY"), 0);

        await tab.ask("document.querySelector('input').focus(); frames[0].postMessage('', '*')");
        await tab.until("document.activeElement.tagName === 'IFRAME'");
        await tab.tap("W", "KeyW");
        await tab.until("shown.includes(' QW_')");
    },

    async "no page has made a request or a complaint, and a request would be refused"(tab) {
        const urls = tab.events("Network.requestWillBeSent").map(({ request }) => request.url);
        assert.ok(urls.length > 5);
        assert.deepEqual(
            urls.filter((url) => !/^(data:|file:.*\.html$)/.test(url)),
            [],
        );
        assert.deepEqual(
            ["Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"].flatMap(
                (kind) => tab.events(kind),
            ),
            [],
        );
        await tab.visit("basic.html");
        await tab.ask(`new Promise((done) => {
            addEventListener("securitypolicyviolation", () => done());
            new Image().src = "siege.html";
        })`);
    },

    async "it says what the browser lacks"(tab) {
        await tab.load("basic.html", "delete window.WebAssembly");
        await tab.until("document.body.innerText.includes('It needs WebAssembly')");
        await tab.send("Emulation.setScriptExecutionDisabled", { value: true });
        await tab.load("basic.html");
        assert.match(await tab.ask("document.body.innerText"), /It needs JavaScript/);
    },
};

/** @param {Tab} tab */
async function checkAll(tab) {
    for (const [name, check] of Object.entries(cases)) {
        console.log(name);
        await check(tab);
    }
}

// An emulated display lays the page out at a scale of 1, so the fractional scale is a real one.
withTab(checkAll, [NO_ADDRESS_BAR, "--force-device-scale-factor=1.25", "--window-size=901,851"]);
