#include "basic/stored/stored.h"

#include "basic/ascii.h"

uint32_t basic_walk_line_number(BasicWalk *walk) {
    uint32_t number = 0;
    uint32_t end = walk->at;
    for (uint32_t at = end; at < walk->limit; at++) {
        const uint8_t code = walk->text[at];
        if (basic_is_digit(code)) {
            number = number * 10 + (uint32_t)(code - '0');
            number = number < ADDRESS_SPACE ? number : ADDRESS_SPACE;
            end = at + 1;
        } else if (code != ' ') {
            break;
        }
    }
    walk->at = end;
    return number;
}

uint32_t basic_walk_statement(BasicWalk *walk, uint8_t keyword) {
    uint32_t found = BASIC_NO_KEYWORD;
    for (BasicByte byte; basic_walk_byte(walk, &byte);) {
        found = byte.keyword && byte.keyword == keyword ? byte.at : found;
        if (byte.code == ':' && walk->mode == BASIC_IN_CODE) {
            walk->at = byte.at;
            break;
        }
    }
    return found;
}

uint8_t basic_walk_operands(BasicWalk *walk, bool *ends_literally) {
    static const bool matters[UINT8_MAX + 1] = {
        [0] = true,
        [':'] = true,
        ['"'] = true,
        [KEYWORD_THEN] = true,
        [KEYWORD_GOTO] = true,
        [KEYWORD_GOSUB] = true,
        [KEYWORD_REM] = true,
        [KEYWORD_CLOAD] = true,
        [KEYWORD_CSAVE] = true,
    };
    for (const uint8_t *at = walk->text + walk->at;; at++) {
        while (!matters[*at]) {
            at++;
        }
        if (*at == '"') {
            do {
                at++;
            } while (*at && *at != '"');
            if (*at) {
                continue;
            }
            *ends_literally = true;
        } else if (basic_mode_after(BASIC_IN_CODE, *at) == BASIC_IN_REMARK) {
            *ends_literally = true;
            continue;
        }
        walk->at = (uint32_t)(at - walk->text);
        return *at;
    }
}
