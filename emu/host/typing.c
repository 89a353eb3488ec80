#include "emu/host/typing.h"

#include "emu/session/keys.h"

DisplayWishes display_take_typing(Display *display, Buffer *codes) {
    DisplayWishes wishes = {0};
    for (DisplayEvent event; display->poll(display, &event);) {
        if (event.kind == EVENT_ACTION) {
            wishes.pause |= event.action == ACTION_PAUSE;
            wishes.quit |= event.action == ACTION_QUIT;
        } else if (event.kind == EVENT_PASTE) {
            keys_from_text(&(Context){0}, in_file(NULL), event.text, codes);
        } else if ((event.kind == EVENT_PRESS || event.kind == EVENT_REPEAT) &&
                   event.stroke.has_code) {
            typist_queue_code(codes, event.stroke.code);
        }
    }
    return wishes;
}
