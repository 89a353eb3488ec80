// Game pads as the joystick, with the window's buttons and dead zone.
const DEAD_ZONE = 12000 / 0x8000;

/** A frame's policy may forbid pads, and then asking throws. */
let padsAreForbidden = false;

/** @param {Gamepad} pad */
function switchesOf({ axes: [x = 0, y = 0], buttons }) {
    /** @type {(...numbers: number[]) => boolean} */
    const pressed = (...numbers) => numbers.some((number) => buttons[number]?.pressed);
    // Left, right, up, down and fire, as in joystick.h.
    const switches = [
        x < -DEAD_ZONE || pressed(14),
        x > DEAD_ZONE || pressed(15),
        y < -DEAD_ZONE || pressed(12),
        y > DEAD_ZONE || pressed(13),
        pressed(0, 1, 2, 3),
    ];
    return switches.reduce((bits, isClosed, index) => bits | (Number(isClosed) << index), 0);
}

/** The switches that any pad closes, a bit each; or undefined if there is no pad. */
export function readGamePads() {
    try {
        const pads = padsAreForbidden ? [] : navigator.getGamepads().filter((pad) => pad !== null);
        return pads.length ? pads.reduce((bits, pad) => bits | switchesOf(pad), 0) : undefined;
    } catch {
        padsAreForbidden = true;
        return undefined;
    }
}
