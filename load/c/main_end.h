// In C, coming to the end of main returns 0. SDCC 4.2 returns whatever its registers hold, so the
// copy of the source is given a `return 0;` there.
#ifndef LOAD_C_MAIN_END_H
#define LOAD_C_MAIN_END_H

// The closing brace of `int main(...)`. NULL if there is none, or if #if makes it doubtful.
const char *c_find_main_end(const char *text);

#endif
