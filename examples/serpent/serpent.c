// Serpent: eat apples and grow, but touch neither the wall nor yourself. The pad's arrows or a
// joystick steer.
#include <sorcerer.h>

// The field is made of tiles, each two cells wide. The screen itself says what lies where.
enum { COLUMNS = SCREEN_COLUMNS / 2, TOP = 1, BOTTOM = SCREEN_ROWS - 1 };
enum { EMPTY = ' ', WALL = 0xC0, BODY = 0xC2, HEAD = 0xC4, APPLE = 0xC6 };
enum { FIRST_LENGTH = 4, GROWTH = 3, LONGEST = 250, SLOWEST = 8, FASTEST = 3 };
enum { FRAME_WORK = 2200 }; // T-states

PICTURE(title, "title.png", exact);
GLYPHS(tiles, "tiles.png", first = 0xC0);

const uint8_t theme[] = {NOTE_E4, 8, NOTE_F4, 8, NOTE_GS4, 16, NOTE_F4, 8, NOTE_E4, 20, 0};
const uint8_t gulp[] = {NOTE_A5, 6, 0};
const uint8_t dirge[] = {NOTE_E3, 12, NOTE_DS3, 12, NOTE_D3, 12, NOTE_A2, 30, 0};

typedef struct {
    int8_t x, y;
} Point;

Point body[256]; // a ring, round which `head` and `tail` wrap by themselves
uint8_t head, tail, growth;
Point heading, wanted, apple;
uint8_t frames_a_move;
uint16_t score, best;
bool is_alive;

static void draw(const Point *at, uint8_t tile) {
    put_char(2 * at->x, at->y, tile);
    put_char(2 * at->x + 1, at->y, tile == EMPTY ? EMPTY : tile + 1);
}

static uint8_t tile_at(const Point *at) {
    return get_char(2 * at->x, at->y);
}

void drop_apple(void) {
    do {
        apple.x = random_below(COLUMNS);
        apple.y = TOP + random_below(BOTTOM - TOP);
    } while (tile_at(&apple) != EMPTY);
    draw(&apple, APPLE);
}

static void show_scores(void) {
    print_padded(6, 0, score, 4);
    print_padded(60, 0, best, 4);
}

static void draw_field(void) {
    clear_screen();
    load_glyphs(tiles);
    Point at;
    for (at.y = TOP; at.y <= BOTTOM; at.y++) {
        const int8_t step = at.y == TOP || at.y == BOTTOM ? 1 : COLUMNS - 1;
        for (at.x = 0; at.x < COLUMNS; at.x += step) {
            draw(&at, WALL);
        }
    }
    print_at(0, 0, "SCORE");
    print_at(55, 0, "BEST");
    show_scores();
}

// The first apple lies straight ahead, to show what the game is about.
void start_game(void) {
    score = head = tail = 0;
    growth = FIRST_LENGTH - 1;
    frames_a_move = SLOWEST;
    heading.x = wanted.x = 1;
    heading.y = wanted.y = 0;
    body[0].x = 8;
    apple.x = 16;
    body[0].y = apple.y = 15;
    is_alive = true;
    stop_tune();
    draw_field();
    draw(&body[0], HEAD);
    draw(&apple, APPLE);
}

// A serpent cannot turn straight back.
void steer(uint8_t controls) {
    if (heading.y && controls & (JOY_LEFT | JOY_RIGHT)) {
        wanted.x = controls & JOY_LEFT ? -1 : 1;
        wanted.y = 0;
    } else if (heading.x && controls & (JOY_UP | JOY_DOWN)) {
        wanted.x = 0;
        wanted.y = controls & JOY_UP ? -1 : 1;
    }
}

static void eat(void) {
    score++;
    if (score > best) {
        best = score;
    }
    if (score % 4 == 0 && frames_a_move > FASTEST) {
        frames_a_move--;
    }
    if ((uint8_t)(head - tail) + growth + GROWTH < LONGEST) {
        growth += GROWTH;
    }
    start_tune(gulp);
    show_scores();
    drop_apple();
}

void move(void) {
    heading = wanted;
    const Point next = {body[head].x + heading.x, body[head].y + heading.y};
    if (growth) {
        growth--;
    } else {
        draw(&body[tail++], EMPTY);
    }
    const uint8_t found = tile_at(&next);
    is_alive = found == EMPTY || found == APPLE;
    if (is_alive) {
        draw(&body[head], BODY);
        head++;
        body[head] = next;
        draw(&next, HEAD);
    }
    if (found == APPLE) {
        eat();
    }
}

static void play(void) {
    start_game();
    while (is_alive) {
        for (uint8_t frame = 0; frame < frames_a_move; frame++) {
            steer(read_controls());
            sound_frame(FRAME_WORK);
        }
        move();
    }
    print_at(26, 0, " GAME OVER ");
    play_tune(dirge);
}

int main(void) {
    for (;;) {
        clear_screen();
        show_picture(0, 2, title);
        print_at(13, 24, "THE PAD'S ARROWS OR A JOYSTICK STEER");
        play_tune(theme);
        print_at(21, 26, "PRESS A KEY TO START");
        seed_random(wait_key_for_seed());
        play();
        wait_frames(60);
    }
}
