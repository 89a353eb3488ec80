// Holds the page's gunzip to Node's gzip, with blocks of each kind.
const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { constants, gzipSync } = require("node:zlib");

const source = readFileSync(`${__dirname}/../../../emu/web/page/gunzip.js`, "utf8");
/** @type {(zipped: Uint8Array) => Uint8Array} */
const gunzip = new Function(`${source.replace("export ", "")}; return gunzip;`)();

let seed = 1;
/** @param {number} limit */
function below(limit) {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % limit;
}

/**
 * Bytes of uneven frequency, with repeats of every length and distance.
 * @param {number} size
 */
function sample(size) {
    const bytes = Buffer.alloc(size);
    for (let at = 0; at < size; ) {
        const distance = 1 + below(1 << below(16));
        for (let count = distance <= at ? below(1 << below(10)) : 0; count > 0; count--, at++) {
            bytes[at] = bytes[at - distance];
        }
        bytes[at++] = below(1 + below(256));
    }
    return bytes;
}

for (const size of [0, 1, 2, 300, 5000, 70000, 400000]) {
    const plain = sample(size);
    for (const options of [{ level: 0 }, { strategy: constants.Z_FIXED }, { level: 9 }]) {
        const zipped = gzipSync(plain, options);
        assert.ok(plain.equals(gunzip(zipped)), `${size} bytes with ${JSON.stringify(options)}`);
        assert.throws(() => gunzip(zipped.subarray(0, -9)), /damaged/);
    }
}
