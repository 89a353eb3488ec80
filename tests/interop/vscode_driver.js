// Plays the person for vscode_test.sh: node vscode_driver.js CHROMIUM SERVER PROJECT PICTURE
const fs = require("node:fs");
const { chromium } = require("playwright-core");

/** @typedef {import("playwright-core").Page} Page */

/**
 * @param {Page} page
 * @param {string} selector
 * @param {string | RegExp} hasText
 * @returns {Promise<void>}
 */
function see(page, selector, hasText) {
    return page.locator(selector, { hasText }).first().waitFor();
}

/**
 * @param {Page} page
 * @param {string} file
 * @returns {Promise<void>}
 */
async function open(page, file) {
    await page.locator(".explorer-item", { hasText: file }).dblclick();
    await see(page, ".tab.active", file);
}

/**
 * @param {Page} page
 * @param {number} line
 * @param {number} column The value of register C.
 * @returns {Promise<void>}
 */
async function expectStop(page, line, column) {
    await see(page, ".debug-call-stack .stack-frame", new RegExp(`^steer.*steer\\.inc${line}:1`));
    await see(page, ".debug-variables .expression", new RegExp(`^c\\s*=\\s*${column} `));
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function runToBreakpoint(page) {
    await page.keyboard.press("F5");
    await see(page, ".repl", "game: A left");
    await page.locator(".repl-input-wrapper").click();
    await page.keyboard.type("type D");
    await page.keyboard.press("Enter");
    await see(page, ".tab.active", "steer.inc");
    await expectStop(page, 9, 32);
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function debug(page) {
    await open(page, "steer.inc");
    // The language server's hints of T-states show that the extension has started.
    await see(page, ".view-line", /inc\sc.*4/);
    await page.locator(".view-line", { hasText: /inc\sc/ }).click();
    await page.keyboard.press("F9");
    await page.locator(".codicon-debug-breakpoint").first().waitFor();
    await open(page, "game.asm");

    await runToBreakpoint(page);
    await page.keyboard.press("F10");
    await expectStop(page, 10, 33);
    for (const line of [9, 8]) {
        await page.locator('.action-label[aria-label^="Step Back"]:visible').first().click();
        await expectStop(page, line, 32);
    }
    console.log("F5 stopped at a breakpoint in steer.inc, and stepped back");
}

/**
 * F5 in the included file must still debug the whole program, which the Makefile names.
 * @param {Page} page
 * @param {string} project
 * @returns {Promise<void>}
 */
async function debugWithoutLaunchFile(page, project) {
    await page.keyboard.press("Shift+F5");
    await page.locator(".statusbar.debugging").waitFor({ state: "detached" });
    fs.rmSync(`${project}/.vscode/launch.json`);
    await page.reload();
    await page.locator(".tab", { hasText: "steer.inc" }).click();
    await see(page, ".view-line", /inc\sc.*4/);
    await page.locator(".view-line", { hasText: /inc\sc/ }).click();
    await runToBreakpoint(page);
    console.log("F5 did so with no launch.json too");
}

/**
 * Nothing has been built in this project, so the stop shows that its task has run.
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function debugAfterTask(page) {
    await open(page, "game-cpm.asm");
    await see(page, ".view-line", /^start:.*10/);
    await page.locator(".view-line", { hasText: /^start:/ }).click();
    await page.keyboard.press("F9");
    await page.locator(".codicon-debug-breakpoint").first().waitFor();
    await page.keyboard.press("F5");
    await see(page, ".debug-call-stack .stack-frame", /^start.*game-cpm\.asm/);
    console.log("F5 built a CP/M program, and stopped in its source");
}

/**
 * @param {string[]} words
 * @returns {Promise<void>}
 */
async function main([executablePath, server, project, picture]) {
    const browser = await chromium.launch({
        executablePath,
        args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await browser.newPage({ viewport: { width: 1200, height: 760 } });
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 120) * 1000);
    try {
        await page.request.post(`${server}/login`, {
            form: { password: process.env.PASSWORD ?? "" },
        });
        await page.goto(`${server}/?folder=${encodeURIComponent(project)}`);
        await debug(page);
        await page.screenshot({ path: picture });
        await debugWithoutLaunchFile(page, project);
        await page.keyboard.press("Shift+F5");
        await page.goto(`${server}/?folder=${encodeURIComponent(`${project}-cpm`)}`);
        await debugAfterTask(page);
    } catch (error) {
        await page.screenshot({ path: picture });
        throw error;
    } finally {
        await browser.close();
    }
}

main(process.argv.slice(2));
