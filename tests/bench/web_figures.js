// Measures a page for web_test.sh, in a window of 1280 x 900.
//     start PAGE TEXT   milliseconds from the navigation to the frame that shows TEXT
//     play PAGE         its speed, and the cores that its process and that all Chromium use
const { sleep, withTab } = require("../emu/web/browser.js");

/** @typedef {InstanceType<typeof import("../emu/web/browser.js").Tab>} Tab */

const CPU_HZ = 2106333;
const [mode, path, text] = process.argv.slice(2);

/** @param {Tab} tab */
async function start(tab) {
    const watcher = `shownAt = new Promise((done) => {
        const look = () => window.sorcerer?.screen().includes(${JSON.stringify(text)})
            ? requestAnimationFrame(() => done(performance.now()))
            : requestAnimationFrame(look);
        look();
    })`;
    const times = [];
    for (let round = 0; round < 5; round++) {
        // A new tab has a new process, which has compiled nothing.
        const fresh = await tab.browser.newTab();
        await fresh.load(path, watcher);
        times.push(await fresh.ask("shownAt"));
        await fresh.send("Page.close");
    }
    console.log(times.sort((left, right) => left - right)[2]);
}

/** @param {Tab} tab */
async function sample(tab) {
    const cycles = await tab.ask(
        "new Promise((done) => requestAnimationFrame(() => done(sorcerer.cycles())))",
    );
    const seconds = performance.now() / 1000;
    /** @type {{ processInfo: { type: string, cpuTime: number }[] }} */
    const { processInfo } = await tab.browser.send("SystemInfo.getProcessInfo");
    /** @type {(processes: typeof processInfo) => number} */
    const sum = (processes) => processes.reduce((all, { cpuTime }) => all + cpuTime, 0);
    const renderers = processInfo.filter(({ type }) => type === "renderer");
    return { seconds, totals: [cycles / CPU_HZ, sum(renderers), sum(processInfo)] };
}

/** @param {Tab} tab */
async function play(tab) {
    await tab.visit(path);
    await tab.click("canvas");
    // Chromium is still starting up for some seconds.
    await sleep(4000);
    const first = await sample(tab);
    await sleep(10000);
    const last = await sample(tab);
    const seconds = last.seconds - first.seconds;
    console.log(
        last.totals.map((total, index) => (total - first.totals[index]) / seconds).join(" "),
    );
}

withTab(mode === "start" ? start : play, ["--window-size=1280,900"]);
