// Plays the person for vscode_test.sh: node vscode_driver.js CHROMIUM SERVER PROJECT PICTURE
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
async function debug(page) {
    await open(page, "steer.inc");
    await page.locator(".view-line", { hasText: /inc\sc/ }).click();
    await page.keyboard.press("F9");
    await page.locator(".codicon-debug-breakpoint").first().waitFor();
    await open(page, "game.asm");

    await page.keyboard.press("F5");
    await see(page, ".repl", "game: A left");
    await page.locator(".repl-input-wrapper").click();
    await page.keyboard.type("type D");
    await page.keyboard.press("Enter");
    await see(page, ".tab.active", "steer.inc");
    await expectStop(page, 9, 32);
    await page.keyboard.press("F10");
    await expectStop(page, 10, 33);
    for (const line of [9, 8]) {
        await page.locator('.action-label[aria-label^="Step Back"]:visible').first().click();
        await expectStop(page, line, 32);
    }
    console.log("F5 stopped at a breakpoint in steer.inc, and stepped back");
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
    page.setDefaultTimeout(60000);
    try {
        await page.request.post(`${server}/login`, {
            form: { password: process.env.PASSWORD ?? "" },
        });
        await page.goto(`${server}/?folder=${encodeURIComponent(project)}`);
        await debug(page);
    } finally {
        await page.mouse.move(900, 400);
        await page.screenshot({ path: picture });
        await browser.close();
    }
}

main(process.argv.slice(2));
