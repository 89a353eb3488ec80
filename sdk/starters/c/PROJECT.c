// PROJECT: a ship that the pad's arrows or a joystick steer.
#include <sorcerer.h>
#include <stdio.h>

enum { SHIP = 0xC0, SHIP_ROW = 15 };

// The first code, how many there are, and then each one's rows of dots.
const uint8_t shapes[] = {SHIP, 1, 0x18, 0x18, 0x3C, 0x3C, 0x7E, 0xFF, 0xDB, 0x81};

int8_t ship_x = 32;

void steer(uint8_t controls) {
    if (controls & JOY_LEFT && ship_x > 0) {
        ship_x--;
    }
    if (controls & JOY_RIGHT && ship_x < SCREEN_COLUMNS - 1) {
        ship_x++;
    }
}

int main(void) {
    putchar(CHAR_CLEAR);
    puts("PROJECT: 4 and 6 on the number pad steer, and Q quits");
    load_glyphs(shapes);
    while (!key_down(KEY_Q)) {
        put_char(ship_x, SHIP_ROW, SHIP);
        wait_frames(2);
        const uint8_t controls = read_controls();
        put_char(ship_x, SHIP_ROW, ' ');
        steer(controls);
    }
    return 0;
}
