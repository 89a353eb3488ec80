# CP/M console programs, on both sizes of machine.
source "$(dirname "$0")/../support/lib.sh"

# program <<SOURCE: makes test.com. `CPM n` calls a function, `BIOS n` an entry, and `show` prints A
# in hex.
program() {
    {
        cat <<'HEAD'
        INCLUDE "sorcerer.inc"
CPM     MACRO function
        ld c,function
        call 5
        ENDM
BIOS    MACRO entry
        ld hl,(1)
        ld l,3*entry
        call at_hl
        ENDM
show    EQU MON_SEND_SPACED_BYTE
        ORG 100h
HEAD
        cat
        printf 'at_hl: jp (hl)\n'
    } >test.asm
    sorc asm test.asm -o test.com
}

# expect_output TEXT [OPTION...]
expect_output() {
    local ram
    for ram in 48 56; do
        expect_status 0 sorc run --headless test.com --ram $ram "${@:2}"
        expect_equal "$(cat stdout)" "$1"
    done
}

program <<'END'
        ld de,text
        CPM 9
        ld e,'!'
        CPM 2
        ret
text:   DB "a",9,"bcdefghi",9,"j",13,10,"kl",8,9,"m$"
END
expect_output 'a       bcdefghi        j
kl{$08}       m!'

# Page zero, the answer's registers, and a stack with no room to spare at the top of memory.
program <<'END'
        ld hl,(6)
        ld sp,hl
        ld b,64
fill:   push bc
        djnz fill
        ld sp,guard+4
        ld ix,1234h
        CPM 12
        ld sp,(6)
        call show
        ex de,hl
        call MON_SEND_HEX_WORD
        ld a,b
        call show
        push ix
        pop de
        call MON_SEND_HEX_WORD
        ld de,(guard)
        call MON_SEND_HEX_WORD
        ld hl,5Ch
        ld b,2
fcb:    ld a,(hl)
        call show
        ld de,11
        add hl,de
        ld a,(hl)
        call show
        ld l,6Ch
        djnz fcb
        ld a,(80h)
        call show
        ld e,95h
        CPM 8
        CPM 7
        call show
        CPM 0
guard:  DW 0ABCDh,0
END
expect_output ' 220022 001234ABCD 00 20 00 20 00 95'

# Neither size of machine has less memory for programs than before there were disks.
program <<'END'
        ld a,(7)
        cp 0BCh
        sbc a,a
        jp show
END
expect_output ' 00'

# A status call keeps the key that it sees. Function 1 echoes; 6 and the BIOS do not.
program <<'END'
        CPM 11
        call show
        CPM 11
        call show
        CPM 1
        call show
        CPM 1
        call show
poll:   ld e,0FFh
        CPM 6
        or a
        jr z,poll
        call show
        BIOS 3
        ld c,a
        BIOS 4
        BIOS 2
        call show
        ld e,9
        CPM 6
        ld e,0FFh
        CPM 6
        call show
        jp 0
END
expect_output ' FF FFa 61 01 62c 00{$09} 00' --type 'a{$01}bc'

program <<'END'
        ld e,'>'
        CPM 2
        ld de,buffer
        CPM 10
        ld a,'='
        call MON_SEND
        ld hl,buffer+1
        ld b,(hl)
        inc b
        jr last
next:   inc hl
        ld a,(hl)
        call MON_SEND
last:   djnz next
        ret
buffer: DB 6
        DS 7
END
expect_output '>ab=ab' --type 'ab\n'
expect_output '>=' --type '{$7F}{$18}{$0A}'
expect_output '>abcdef=abcdef' --type 'abcdef'
expect_output '>abc{$08}{$08}d=ad' --type 'abc{$7F}{$08}d\n'
expect_output '>ab{$08}{$08}c=c' --type 'ab{$15}c\n'
expect_output '>a^B^C{$08}{$08}=a{$02}' --type 'a{$02}{$03}{$7F}\n'
expect_output '>abc    e{$08}{$08}{$08}{$08}{$08}=abc' --type 'abc{$09}e{$7F}{$7F}\n'
expect_output $'>a^A\na^A{$08}{$08}=a' --type 'a{$01}{$12}{$7F}\n'
expect_output '>^C' --type '{$03}'

program <<'END'
        ld e,'P'
        CPM 5
        ld c,'Q'
        BIOS 5
        BIOS 15
        call show
        BIOS 1
END
expect_output ' FF' --printer paper
expect_equal "$(cat paper)" PQ

# The reader and the punch are the UART, which the program must switch to RS-232.
program <<'END'
        call MON_FIND_WORK_AREA
        ld (iy+MWA_CONTROL),CONTROL_RS232+CONTROL_1200_BAUD
        CPM 3
        inc a
        ld e,a
        CPM 4
        BIOS 7
        inc a
        ld c,a
        BIOS 6
        ret
END
printf HA >line
expect_output '' --serial-in line --serial-out reply
expect_equal "$(cat reply)" IB

# With 48 KB there are no disks, unless the program asks for one in its first ten seconds.
dawdle='
        ld d,16
wait:   dec bc
        ld a,b
        or c
        jr nz,wait
        dec d
        jr nz,wait'
program <<END
$dawdle
        CPM 15
        ld e,'!'
        CPM 2
END
expect_error 'function 15' sorc run --headless --ram 48 test.com
expect_contains stderr '--disk FOLDER'
expect_equal "$(cat stdout)" $'\nNO DISK: CANNOT DO CP/M CALL 0FH'

program <<END
$dawdle
        BIOS 13
END
expect_error 'disk' sorc run --headless --ram 48 test.com
expect_contains stdout 'NO DISK'
