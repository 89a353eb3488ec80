; Siege: knock down a castle with a ball and a paddle.
;
;     sorc run examples/siege.asm
;
; The arrows, Z and X, or a joystick move the paddle; Space or fire serves; ESC leaves.
;
; All 128 programmable characters are the game's. The ball moves a dot at a time over the scenery:
; each frame the four cells beneath it are copied into spare characters, and it is drawn on those.
; `field` keeps the screen as it is without the ball. The speaker is on the parallel port.

        INCLUDE "library.inc"

; Character codes.
BALL_CODES      EQU 80h                 ; two sets of four: one is drawn while the other is shown
BRICK_WHITE     EQU 88h                 ; four for each kind of brick
BRICK_GREY      EQU 8Ch
BRICK_STRIPED   EQU 90h
BRICK_IRON      EQU 94h
BRICK_CRACKED   EQU 98h
BRICK_HEART     EQU 9Ch
BRICKS_END      EQU 0A0h
TILE            EQU 80h
PADDLE_LEFT     EQU TILE+'0'
PADDLE_MIDDLE   EQU TILE+'1'
PADDLE_RIGHT    EQU TILE+'2'
HALF_LEFT       EQU TILE+'3'
HALF_RIGHT      EQU TILE+'4'
RUBBLE          EQU TILE+'5'
LIFE            EQU TILE+'6'
TWINKLING_STAR  EQU TILE+'*'
MOAT            EQU TILE+'w'

; The field of play. A ball's X counts 128ths of a dot, and its Y 256ths.
BRICK_CELLS     EQU 4
WALL_BRICKS     EQU 14
WALL_ROWS       EQU 8
WALL_TOP_ROW    EQU 5
TOWER_CELLS     EQU 4
FIELD_CELLS     EQU SCREEN_COLUMNS-2*TOWER_CELLS
MESSAGE_ROW     EQU 18
PADDLE_ROW      EQU 27
PADDLE_CELLS    EQU 6
BALL_LINES      EQU 5
BALL_HALF_WIDTH EQU 4*128
BALL_HALF_DEPTH EQU 2*256
LEFT_EDGE       EQU TOWER_CELLS*8/2     ; as X's high byte, which is also the paddle's unit
RIGHT_EDGE      EQU 256-LEFT_EDGE
PADDLE_WIDTH    EQU PADDLE_CELLS*8/2
TOP_EDGE        EQU 14                  ; as Y's high byte
PADDLE_TOP      EQU PADDLE_ROW*8
MOAT_TOP        EQU 29*8-4
FIRST_SPEED     EQU 30                  ; steps of the ball in 16 frames
TOP_SPEED       EQU 52
FIRST_LIVES     EQU 3
MOST_LIVES      EQU 6

; Bits of `controls`. The first three are also the joystick's.
GO_LEFT         EQU 0
GO_RIGHT        EQU 1
FIRE            EQU 4
SHOW_DEMO       EQU 5
LEAVE           EQU 6

field           EQU 2000h+LOW SCREEN_START
TO_SCREEN       EQU HIGH (SCREEN_START-field)

        ORG 100h
start:  call load_sheets
        call stop_tune
.title: call show_title
        call new_game
.wall:  call build_wall
.serve: call serve
.rally: call next_frame
        call move_paddle
        call move_ball
        call draw_ball
        call animate
        ld a,(bricks_left)
        or a
        jr z,.cleared
        ld a,(ball_y+1)
        cp MOAT_TOP
        jr c,.rally

        call hide_ball
        ld hl,lives
        dec (hl)
        call show_status
        ld hl,splash_sound
        call play_through
        ld a,(lives)
        or a
        jr nz,.serve
        ld hl,game_over_text
        call show_text
        ld hl,lament_sound
        call play_through
        jr .title

.cleared:
        call hide_ball
        ld hl,cleared_text
        call show_text
        ld hl,fanfare_sound
        call play_through
        call next_wall
        jr .wall

leave:  call read_player
        bit LEAVE,a
        jr nz,leave
        call MON_RESET_SCREEN
        jp MON_WARM_START

; ---- The course of a game ----

; Waits for the player, and sets `is_demo`.
show_title:
        call draw_scenery
        ld hl,title_picture
        ld de,field+5*SCREEN_COLUMNS+(SCREEN_COLUMNS-TITLE_COLUMNS)/2
        ld bc,TITLE_ROWS<<8|TITLE_COLUMNS
        call draw_picture
        call show_field
        ld hl,title_text
        call show_text
.wait:  call next_frame
        ld a,(new_controls)
        and 1<<FIRE|1<<SHOW_DEMO
        jr z,.wait
        and 1<<SHOW_DEMO
        ld (is_demo),a
        ret

new_game:
        ld hl,0
        ld (score),hl
        ld hl,walls
        ld (wall),hl
        ld a,1
        ld (wall_number),a
        ld a,FIRST_LIVES
        ld (lives),a
        ld a,FIRST_SPEED
        ld (serving_speed),a
        ld a,128-PADDLE_WIDTH/2
        ld (paddle),a
        ret

next_wall:
        ld a,(wall_number)
        add a,1
        daa
        ld (wall_number),a
        ld a,(serving_speed)
        add a,3
        cp TOP_SPEED-8
        jr nc,.paced
        ld (serving_speed),a
.paced: ld hl,(wall)
        ld de,WALL_ROWS*WALL_BRICKS
        add hl,de
        ld (wall),hl
        ld de,walls_end
        sbc hl,de
        ret nz
        ld hl,walls
        ld (wall),hl
        ret

build_wall:
        call draw_scenery
        xor a
        ld (bricks_left),a
        ld (rubble_frames),a
        ld de,(wall)
        ld hl,field+WALL_TOP_ROW*SCREEN_COLUMNS+TOWER_CELLS
        ld c,WALL_ROWS
.row:   ld b,WALL_BRICKS
.brick: ld a,(de)
        inc de
        sub '0'
        call nc,lay_brick
        REPT BRICK_CELLS
        inc hl
        ENDM
        djnz .brick
        REPT 2*TOWER_CELLS
        inc hl
        ENDM
        dec c
        jr nz,.row
        call show_field
        jp draw_paddle

; In: A = the kind, HL = its place in the field. Keeps BC, DE, HL.
lay_brick:
        push hl
        ld hl,bricks_left
        inc (hl)
        pop hl
        add a,a
        add a,a
        add a,BRICK_WHITE

; Stores the codes from A up as the brick at HL. Keeps BC, DE, HL.
store_brick:
        push hl
        REPT BRICK_CELLS
        ld (hl),a
        inc hl
        inc a
        ENDM
        pop hl
        ret

; Carries the ball on the paddle until the player lets it go.
serve:  ld hl,serve_text
        call show_text
.carry: call next_frame
        call move_paddle
        ld a,(paddle)
        add a,PADDLE_WIDTH/2+3
        ld h,a
        ld l,0
        ld (ball_x),hl
        ld h,PADDLE_TOP-3
        ld (ball_y),hl
        call draw_carried_ball
        ld a,(is_demo)
        ld hl,new_controls
        or (hl)
        and 1<<FIRE|1<<SHOW_DEMO
        jr z,.carry
        call show_field
        ld a,(serving_speed)
        ld (speed),a
        jp bounce_off_paddle

; A ball that rests is not redrawn, so a waiting game changes nothing, and a headless run can end.
draw_carried_ball:
        ld a,(ball_is_shown)
        or a
        jp z,draw_ball
        ld a,(controls)
        and 1<<GO_LEFT|1<<GO_RIGHT
        ret z
        jp draw_ball

; ---- The paddle ----

move_paddle:
        ld a,(is_demo)
        or a
        call nz,steer_demo
        ld a,(controls)
        and 1<<GO_LEFT|1<<GO_RIGHT
        ld c,a
        ld hl,paddle_run
        jr nz,.moving
        ld (hl),a
        ret
.moving:
        ld b,2                          ; a short push moves it finely, and a longer one fast
        ld a,(hl)
        cp 5
        adc a,0
        ld (hl),a
        cp 5
        jr c,.paced
        ld b,4
.paced: ld a,(paddle)
        bit GO_LEFT,c
        jr z,.right
        sub b
        cp LEFT_EDGE
        jr nc,.place
        ld a,LEFT_EDGE
        jr .place
.right: add a,b
        cp RIGHT_EDGE-PADDLE_WIDTH
        jr c,.place
        ld a,RIGHT_EDGE-PADDLE_WIDTH
.place: ld (paddle),a

draw_paddle:
        ld hl,field+PADDLE_ROW*SCREEN_COLUMNS+TOWER_CELLS
        ld b,FIELD_CELLS
.blank: ld (hl),' '
        inc l
        djnz .blank
        ld a,(paddle)
        ld de,PADDLE_LEFT<<8|PADDLE_RIGHT
        ld b,PADDLE_CELLS-2
        bit 1,a
        jr z,.chosen
        ld de,HALF_LEFT<<8|HALF_RIGHT
        inc b
.chosen:
        rrca
        rrca
        and SCREEN_COLUMNS-1
        add a,LOW (field+PADDLE_ROW*SCREEN_COLUMNS)
        ld l,a
        ld (hl),d
.middle:
        inc l
        ld (hl),PADDLE_MIDDLE
        djnz .middle
        inc l
        ld (hl),e
        ld hl,field+PADDLE_ROW*SCREEN_COLUMNS+TOWER_CELLS
        ld bc,FIELD_CELLS
        jp show_cells

; Follows the ball, meeting it with a different part of the paddle each time.
steer_demo:
        ld a,(bounces)
        ld b,a
        add a,a
        add a,a
        add a,b
        and 15
        add a,PADDLE_WIDTH/2-8
        ld hl,paddle
        add a,(hl)
        ld hl,ball_x+1
        sub (hl)
        ld b,1<<GO_LEFT
        jr nc,.far
        ld b,1<<GO_RIGHT
        neg
.far:   cp 3
        ld a,b
        jr nc,.set
        xor a
.set:   ld (controls),a
        ret

; ---- The ball ----

move_ball:
        ld a,(speed)
        ld hl,step_debt
        add a,(hl)
.step:  ld (step_debt),a
        cp 16
        ret c
        call step_across
        call step_down
        ld a,(step_debt)
        sub 16
        jr .step

step_across:
        ld hl,(ball_x)
        ld de,(ball_dx)
        add hl,de
        push hl
        ld bc,BALL_HALF_WIDTH
        bit 7,d
        jr z,.edge
        ld bc,-BALL_HALF_WIDTH
.edge:  add hl,bc
        ld c,h
        ld a,(ball_y+1)
        ld b,a
        ld a,c
        sub LEFT_EDGE
        cp RIGHT_EDGE-LEFT_EDGE
        call strike
        pop hl
        jr nz,.turn
        ld (ball_x),hl
        ret
.turn:  ld hl,ball_dx
        jr negate

step_down:
        ld hl,(ball_y)
        ld de,(ball_dy)
        add hl,de
        push hl
        ld bc,BALL_HALF_DEPTH
        bit 7,d
        jr z,.edge
        ld bc,-BALL_HALF_DEPTH
.edge:  add hl,bc
        ld b,h
        ld a,(ball_x+1)
        ld c,a
        ld a,TOP_EDGE-1
        cp b
        call strike
        pop hl
        jr nz,.turn
        ld (ball_y),hl
        ld a,(ball_dy+1)
        or a
        ret m
        ld a,h
        sub PADDLE_TOP-2
        cp 5
        ret nc
        jr bounce_off_paddle
.turn:  ld hl,ball_dy

; Negates the word at HL.
negate: xor a
        sub (hl)
        ld (hl),a
        inc hl
        sbc a,a
        sub (hl)
        ld (hl),a
        ret

; If the ball is over the paddle, sends it up: the farther from the middle, the flatter.
bounce_off_paddle:
        ld a,(ball_x+1)
        ld hl,paddle
        sub (hl)
        add a,(32-PADDLE_WIDTH)/2
        cp 32
        ret nc
        and 11100b
        ld e,a
        ld d,0
        ld hl,headings
        add hl,de
        ld de,ball_dx
        ld bc,4
        ldir
        ld hl,bounces
        inc (hl)
        ld a,(speed)
        cp TOP_SPEED
        adc a,0
        ld (speed),a
        ld hl,paddle_sound
        jp start_tune

; Steps of equal length on the screen, where a dot is 1.6 times as high as it is wide.
headings:
        DW -177,-128, -145,-181, -102,-222, -53,-247
        DW 53,-247, 102,-222, 145,-181, 177,-128

; Tries the ball's leading edge against what lies there.
; In: B = its Y and C = its X, as high bytes; NC if that is out of bounds. Out: NZ if it rebounds.
strike: ld hl,wall_sound
        jr nc,.rebound
        call cell_at
        ld a,(hl)
        sub BRICK_WHITE
        cp BRICKS_END-BRICK_WHITE
        jr c,.brick
        xor a
        ret
.brick: call break_brick
.rebound:
        call start_tune
        or 1
        ret

; In: HL = any of its cells in the field. Out: HL = the sound that it makes.
break_brick:
        ld a,l
        and -BRICK_CELLS
        ld l,a
        ld a,(hl)
        cp BRICK_IRON
        jr nz,.falls
        ld a,BRICK_CRACKED
        call store_brick
        ld bc,BRICK_CELLS
        call show_cells
        ld hl,iron_sound
        ret

.falls: push af
        push hl
        call clear_rubble
        pop hl
        ld (rubble),hl
        push hl
        REPT BRICK_CELLS
        ld (hl),RUBBLE
        inc hl
        ENDM
        pop hl
        ld bc,BRICK_CELLS
        call show_cells
        ld a,8
        ld (rubble_frames),a
        ld hl,bricks_left
        dec (hl)
        call add_points
        pop af
        cp BRICK_HEART
        ld hl,brick_sound
        jr nz,.shown
        ld a,(lives)
        cp MOST_LIVES
        adc a,0
        ld (lives),a
        ld hl,heart_sound
.shown: push hl
        call show_status
        pop hl
        ret

; Scores are in tens, as four decimal digits.
add_points:
        ld hl,(score)
        ld a,l
        add a,1
        daa
        ld l,a
        ld a,h
        adc a,0
        daa
        ld h,a
        ret c
        ld (score),hl
        ex de,hl
        ld hl,(best_score)
        sbc hl,de
        ret nc
        ld (best_score),de
        ret

; Puts back the sky where the last brick fell.
clear_rubble:
        ld a,(rubble_frames)
        or a
        ret z
        xor a
        ld (rubble_frames),a
        ld de,(rubble)
        ld hl,scenery-field
        add hl,de
        ld bc,1<<8|BRICK_CELLS
        call draw_picture
        ld hl,(rubble)
        ld bc,BRICK_CELLS
        jp show_cells

; In: B = Y and C = X, as high bytes. Out: HL = the field's cell there.
cell_at:
        ld a,b
        and -8
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        add hl,hl
        ld a,c
        rrca
        rrca
        and SCREEN_COLUMNS-1
        or l
        ld l,a
        ld de,field
        add hl,de
        ret

        INCLUDE "siege_screen.inc"
        INCLUDE "siege_frame.inc"
        INCLUDE "siege_art.inc"

; ---- The state of the game ----

is_demo:        DB 0
score:          DW 0
best_score:     DW 0
lives:          DB 0
wall:           DW walls
wall_number:    DB 1                    ; two decimal digits
bricks_left:    DB 0
rubble:         DW 0                    ; the place of the brick that fell last
rubble_frames:  DB 0
paddle:         DB 0                    ; its left end, in pairs of dots
paddle_run:     DB 0                    ; frames that it has been moving
bounces:        DB 0
ball_x:         DW 0                    ; of its middle
ball_y:         DW 0
ball_dx:        DW 0
ball_dy:        DW 0
speed:          DB 0
serving_speed:  DB 0
step_debt:      DB 0

        SECTION library
        SECTION bss
        ASSERT $ <= field
        END start
