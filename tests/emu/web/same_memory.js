// Runs each page that same_memory_test.sh has listed in `cases`, and compares what it holds.
const assert = require("node:assert/strict");
const { existsSync, readFileSync } = require("node:fs");
const { NO_ADDRESS_BAR, withTab } = require("./browser.js");

/** @param {InstanceType<typeof import("./browser.js").Tab>} tab */
async function compareAll(tab) {
    for (const line of readFileSync("cases", "utf8").split("\n").filter(Boolean)) {
        const [name, cycles, keys] = line.split("\t");
        await tab.load(`${name}.html`);
        const [memory, link] = await tab.ask(`
            sorcerer.pause();
            sorcerer.restart();
            sorcerer.type(${JSON.stringify(keys)});
            sorcerer.runTo(${cycles});
            [sorcerer.memory().join(), document.querySelector("a:not([hidden])")?.href]`);
        const wanted = readFileSync(`${name}.bin`);
        const found = Buffer.from(memory.split(",").map(Number));
        const first = wanted.findIndex((byte, address) => byte !== found[address]);
        assert.ok(found.equals(wanted), `${name} differs from ${first.toString(16)}`);
        const tape = existsSync(`${name}.link`)
            ? readFileSync(`${name}.link`, "base64")
            : undefined;
        assert.ok(link?.split(",")[1] === tape, `${name} has the wrong link`);
    }
}

withTab(compareAll, [NO_ADDRESS_BAR, "--window-size=500,400"]);
