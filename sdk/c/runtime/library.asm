; The functions of sorcerer.h. Each moves C's arguments to where the library's routine takes them.

; x and y come in A and L.
PLACE   MACRO
        ld c,a
        ld b,l
        ENDM

; Takes the word under the return address.
TAKE_HL MACRO
        pop hl
        ex (sp),hl
        ENDM

; Takes a word to `pair`, and the byte after it to A.
TAKE_AND_A MACRO pair
        pop iy
        pop pair
        dec sp
        pop af
        push iy
        ENDM

_key_down::
        jp key_down

_read_keys::
        jp read_keys

_read_joystick::
        jp read_joystick

_read_controls::
        jp read_controls

_inkey::
        jp inkey

_wait_key::
        jp wait_key

_clear_screen::
        jp clear_screen

_start_plotting::
        jp start_plotting

_load_glyphs::
        jp load_glyphs

_delay::
        jp delay

_wait_frames::
        jp wait_frames

_end_frame::
        jp end_frame

_tone::
        jp tone

_play_tune::
        jp play_tune

_start_tune::
        jp start_tune

_stop_tune::
        jp stop_tune

_sound_frame::
        jp sound_frame

_seed_random::
        jp seed_random

_random::
        jp random

_random_below::
        jp random_below

_unpack::
        jp unpack

_wait_key_for_seed::
        call wait_key
        ex de,hl
        ret

_random_word::
        call random_word
        ex de,hl
        ret

_play_note::
        ld b,l
        jp play_note

_get_char::
        PLACE
        jp get_char

_plot::
        PLACE
        jp plot

_unplot::
        PLACE
        jp unplot

_flip_point::
        PLACE
        jp flip_point

_test_point::
        PLACE
        jp test_point

_put_char::
        PLACE
        pop hl
        dec sp
        pop af
        push hl
        jp put_char

_print_hex::
        PLACE
        pop hl
        dec sp
        pop af
        push hl
        jp print_hex

_print_at::
        PLACE
        TAKE_HL
        jp print_at

_show_picture::
        PLACE
        TAKE_HL
        jp show_picture

_draw_block::
        PLACE
        TAKE_HL
        jp draw_block

_draw_sprite::
        PLACE
        TAKE_HL
        jp draw_sprite

_erase_sprite::
        PLACE
        TAKE_HL
        jp erase_sprite

_print_number::
        PLACE
        TAKE_AND_A hl
        jp print_number

_print_padded::
        PLACE
        TAKE_AND_A hl
        jp print_padded

_print_signed::
        PLACE
        TAKE_AND_A hl
        jp print_signed

_fill_box::
        PLACE
        TAKE_AND_A de
        jp fill_box

_scroll_up::
        PLACE
        TAKE_HL
        ex de,hl
        jp scroll_up

_scroll_down::
        PLACE
        TAKE_HL
        ex de,hl
        jp scroll_down

_scroll_left::
        PLACE
        TAKE_HL
        ex de,hl
        jp scroll_left

_scroll_right::
        PLACE
        TAKE_HL
        ex de,hl
        jp scroll_right

_draw_line::
        PLACE
        TAKE_HL
        ex de,hl
        jp draw_line

_erase_line::
        PLACE
        TAKE_HL
        ex de,hl
        jp erase_line

_draw_dot_sprite::
        ld b,d
        ld c,e
        ex de,hl
        TAKE_AND_A hl
        jp draw_dot_sprite

_draw_shifted_sprite::
        ld b,d
        ld c,e
        ex de,hl
        TAKE_AND_A hl
        jp draw_shifted_sprite

_erase_dot_sprite::
        ld b,d
        ld c,e
        ex de,hl
        TAKE_HL
        jp erase_dot_sprite

_erase_shifted_sprite::
        ld b,d
        ld c,e
        ex de,hl
        TAKE_HL
        jp erase_shifted_sprite
