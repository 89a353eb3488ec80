// The browser's own DecompressionStream would answer only after the page has loaded, and a script
// that waits for the load must find the machine running. The format is RFC 1951's.

const GZIP_HEADER_SIZE = 10;
const END_OF_BLOCK = 256;
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

const damage = () => new Error("This page is damaged: its emulator cannot be read.");

/**
 * For each way that the next bits can lie: the symbol that they begin with x 16 + its length.
 * @param {number[]} lengths of each symbol's code; 0 for none
 */
function codeTable(lengths) {
    const longest = Math.max(...lengths);
    const table = new Uint16Array(1 << longest);
    for (let length = 1, code = 0; length <= longest; length++, code *= 2) {
        for (let at = lengths.indexOf(length); at >= 0; at = lengths.indexOf(length, at + 1)) {
            let mirrored = 0;
            for (let bit = 0; bit < length; bit++) {
                mirrored = 2 * mirrored + ((code >> bit) & 1);
            }
            for (let index = mirrored; index < table.length; index += 1 << length) {
                table[index] = 16 * at + length;
            }
            code++;
        }
    }
    return table;
}

class BitReader {
    position = 8 * GZIP_HEADER_SIZE;

    /** @param {Uint8Array} bytes */
    constructor(bytes) {
        this.bytes = bytes;
    }

    /** At least the next 17 bits. */
    peek() {
        const at = this.position >> 3;
        const bytes = this.bytes;
        if (at + 2 >= bytes.length) {
            throw damage();
        }
        return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (this.position & 7);
    }

    /** @param {number} count */
    take(count) {
        const bits = this.peek() & ((1 << count) - 1);
        this.position += count;
        return bits;
    }

    /** @param {Uint16Array} table */
    symbol(table) {
        const entry = table[this.peek() & (table.length - 1)];
        if (!entry) {
            throw damage();
        }
        this.position += entry & 15;
        return entry >> 4;
    }

    /**
     * A length or a distance, from 0. Each `group` of symbols takes a bit more than the last.
     * @param {number} symbol
     * @param {number} group
     */
    amount(symbol, group) {
        const extra = Math.floor(symbol / group) - 1;
        return extra < 1 ? symbol : ((group + (symbol % group)) << extra) + this.take(extra);
    }

    /** The two tables that a block begins with. */
    tables() {
        const [literals, distances, count] = [this.take(5) + 257, this.take(5) + 1, this.take(4)];
        const given = Array.from({ length: count + 4 }, () => this.take(3));
        const table = codeTable(LENGTH_ORDER.map((_, at) => given[LENGTH_ORDER.indexOf(at)] ?? 0));
        /** @type {number[]} */
        const lengths = [];
        while (lengths.length < literals + distances) {
            const symbol = this.symbol(table);
            if (symbol < 16) {
                lengths.push(symbol);
            } else if (symbol === 16) {
                lengths.push(...Array(3 + this.take(2)).fill(lengths.at(-1) ?? 0));
            } else {
                lengths.push(
                    ...Array(symbol === 17 ? 3 + this.take(3) : 11 + this.take(7)).fill(0),
                );
            }
        }
        return [lengths.slice(0, literals), lengths.slice(literals)].map(codeTable);
    }
}

function fixedTables() {
    /** @type {(symbol: number) => number} */
    const lengthOf = (symbol) => (symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7);
    const literals = Array.from({ length: 288 }, (_, symbol) => lengthOf(symbol));
    return [literals, Array(30).fill(5)].map(codeTable);
}

/**
 * Unpacks one block at `end`, and returns the new end.
 * @param {BitReader} reader
 * @param {Uint8Array} plain
 * @param {number} end
 */
function unpackBlock(reader, plain, end) {
    const kind = reader.take(2);
    if (kind === 0) {
        reader.take(-reader.position & 7);
        const count = reader.take(16);
        reader.take(16);
        for (const last = end + count; end < last; end++) {
            plain[end] = reader.take(8);
        }
        return end;
    }
    const [literals, distances] = kind === 1 ? fixedTables() : reader.tables();
    for (let symbol = reader.symbol(literals); symbol !== END_OF_BLOCK; ) {
        if (symbol < END_OF_BLOCK) {
            plain[end++] = symbol;
        } else {
            const count = symbol === 285 ? 258 : 3 + reader.amount(symbol - 257, 4);
            const distance = 1 + reader.amount(reader.symbol(distances), 2);
            for (const last = end + count; end < last; end++) {
                plain[end] = plain[end - distance];
            }
        }
        symbol = reader.symbol(literals);
    }
    return end;
}

/** @param {Uint8Array} zipped as `gzip -n` makes it, of less than 16 MB */
export function gunzip(zipped) {
    const [low, middle, high] = zipped.subarray(-4);
    const plain = new Uint8Array(low | (middle << 8) | (high << 16));
    const reader = new BitReader(zipped);
    let end = 0;
    for (let isLast = 0; !isLast; ) {
        isLast = reader.take(1);
        end = unpackBlock(reader, plain, end);
    }
    if (end !== plain.length) {
        throw damage();
    }
    return plain;
}
