# The check original-roms. With SORC_ORIGINAL_BASIC set, each trap is also sprung on that BASIC.
source "$(dirname "$0")/../../support/lib.sh"

write_code() { printf ' %s\n' 'include "sorcerer.inc"' "org $1" "${@:2}" >code.asm; }
# warns TEXT ARGUMENT...: the run succeeds, with that one warning. An empty TEXT stands for none.
warns() {
    expect_status 0 sorc run --headless --check "${@:2}"
    expect_equal "$(grep -c 'Woriginal-roms' stderr || true)" $((${#1} > 0))
    [[ -z $1 ]] || expect_contains stderr "$1"
}
# code_warns TEXT INSTRUCTION...
code_warns() {
    write_code 100h "${@:2}"
    warns "$1" code.asm
}

# E9E6 is the RET that ends MON_CURSOR_ADDRESS.
code_warns 'code.asm:3: warning: the instruction at 0100 leads to E9E6, which is not pinned' \
    'call 0E9E6h' 'ret'
code_warns 'leads to E9E6' 'ld hl,0E9E6h' 'jp (hl)'
code_warns 'leads to E9E6' 'ld hl,0E9E6h' 'push hl' 'ret'
code_warns 'leads to E9E6' 'ld (iy+MWA_OUTPUT),0E6h' 'call MON_SEND_NEWLINE' \
    'ld (iy+MWA_OUTPUT),LOW MON_VIDEO_BODY' 'ret'
code_warns 'reads E400, which is not pinned' 'ld a,(0E400h)' 'ret'
code_warns 'reads E9F0' 'ld hl,MON_VIDEO_BODY' 'ld de,200h' 'ld bc,100' 'ldir' 'ret'
code_warns 'has the firmware read E400' 'ld hl,0E400h' 'jp MON_SEND_TEXT'

write_code 100h 'rept 25' 'ld a,(0E400h)' 'endm' 'ret'
expect_status 0 sorc run --headless --check code.asm
expect_equal "$(grep -c Woriginal-roms stderr)" 20

expect_status 0 sorc run --headless --check --no-check original-roms code.asm
expect_lacks stderr original-roms
expect_status 0 sorc run --headless code.asm
expect_lacks stderr original-roms
expect_status 1 sorc run --headless --check -Werror=original-roms code.asm

# What is pinned passes, and so does each way back to the firmware.
code_warns '' 'ld a,5' 'call MON_SEND_HEX_DIGIT' 'call MON_VIDEO_BODY' 'ld hl,(MON_VIDEO+1)' \
    'ld a,(MON_KEY_TABLES+399)' 'ld hl,MON_GRAPHICS_TABLE' 'ld de,200h' 'ld bc,512' 'ldir' 'ret'
code_warns '' 'ld (iy+MWA_OUTPUT),LOW driver' 'ld (iy+MWA_OUTPUT+1),HIGH driver' \
    'jp MON_SEND_NEWLINE' 'driver: pop hl' 'jp (hl)'

# A ROM that is not ours may be used at any address.
{ head -c $((0xD00)) "$BUILD/monitor.rom" && printf X && tail -c +$((0xD02)) "$BUILD/monitor.rom"; } \
    >other.rom
write_code 100h 'ld a,(0E400h)' 'ret'
warns '' code.asm --monitor other.rom

# A test is warned of it, and still runs to its end.
write_code 100h 'start: ld a,(0E400h)' 'ld b,7' 'ret'
printf 'program code.asm\ntest "reads"\ncall start\nexpect b == 7\n' >code.test
expect_status 0 sorc test code.test
expect_contains stderr 'reads E400'
expect_equal "$(grep -c Woriginal-roms stderr)" 1
expect_status 0 sorc test "$ROOT"/examples/*.test
expect_lacks stderr Woriginal-roms

echo '10 PRINT PEEK(-15000)' >peek.bas
warns 'line 10 reads C568' peek.bas
echo '10 A=PEEK(-7168)' >peek.bas
warns 'line 10 reads E400' peek.bas
echo '10 PRINT PEEK(-16138);PEEK(-8195);PEEK(-2048);PEEK(-4096);SIN(PEEK(-4610))' >peek.bas
warns '' peek.bas
echo '10 POKE 260,230:POKE 261,233:X=USR(0)' >usr.bas
warns 'line 10 leads to E9E6' usr.bas

# trap_warns TEXT BASIC INSTRUCTION...: the original prints otherwise exactly if there is a warning.
trap_warns() {
    echo "$2" >caller.bas
    write_code 0 "${@:3}"
    warns "$1" caller.bas --with code.asm
    expect_lacks stdout ERROR
    if [[ -e ${SORC_ORIGINAL_BASIC:-} ]]; then
        sorc run --headless caller.bas --with code.asm --pac "$SORC_ORIGINAL_BASIC" \
            --cycles 9000000 >original 2>/dev/null || true
        if [[ $1 ]]; then ! cmp -s stdout original || fail "no trap in: ${*:3}"; else expect_same stdout original; fi
    fi
}
usr='10 POKE 260,0:POKE 261,0:X=USR(64):PRINT X'
trap_warns 'code.asm:4: warning: the instruction at 0003 prints' "$usr" \
    'ld hl,5' 'call BASIC_PRINT_DECIMAL' 'ret'
trap_warns '?TM ERROR' "$usr" 'ld hl,BASIC_READY_TEXT' 'jp BASIC_PRINT_TEXT'
trap_warns '?TM ERROR' "$usr" 'ld hl,5' 'call BASIC_PRINT_DECIMAL' 'ld bc,8100h' 'ld de,0' \
    'jp 0D638h'
trap_warns '' "${usr% X}" 'ld hl,BASIC_IN_TEXT' 'call BASIC_PRINT_TEXT' 'xor a' 'ld (BASIC_IS_STRING),a' 'ret'
trap_warns '' "$usr" 'ld hl,5' 'call BASIC_PRINT_DECIMAL' 'ld a,7' 'jp BASIC_RETURN_BYTE'

trap_warns "USR's result is negative there" "$usr" 'call BASIC_GET_INTEGER' 'ret'
trap_warns "USR's result is negative there" "$usr" 'jp BASIC_GET_BYTE'
trap_warns '' "$usr" 'call BASIC_GET_INTEGER' 'ld a,e' 'jp BASIC_RETURN_BYTE'
trap_warns '' "${usr/64/-64}" 'jp BASIC_GET_INTEGER'
trap_warns '' "${usr/64/0}" 'jp BASIC_GET_INTEGER'
trap_warns "USR's result is negative there" "$usr" 'ld hl,text' 'jp BASIC_EVALUATE_BYTE' 'text: db "9",0'
trap_warns "USR's result is negative there" "$usr" 'ld hl,text' 'jp BASIC_POKE' 'text: db "99,9",0'
trap_warns '?TM ERROR' "$usr" 'ld hl,text' 'ld a,(hl)' 'or a' 'jp BASIC_PRINT' 'text: db "Q",0'
trap_warns '' "$usr" 'ld hl,text' 'xor a' 'jp BASIC_PRINT' 'text: db 0'

# The accumulator is used after a routine that spoils it in the original.
trap_warns 'code.asm:3: warning: the instruction at 0000 takes an integer' "$usr" \
    'call BASIC_GET_INTEGER' 'jp BASIC_TIMES_TEN'
trap_warns '' "$usr" 'call BASIC_GET_INTEGER' 'call BASIC_ABS' 'jp BASIC_TIMES_TEN'
trap_warns '' "$usr" 'call BASIC_GET_INTEGER' 'ld hl,BASIC_ACCUMULATOR+2' 'res 7,(hl)' 'ret'
trap_warns 'overwrites the number' "$usr" 'call BASIC_FORMAT_NUMBER' 'jp BASIC_TIMES_TEN'
trap_warns 'overwrites the number' "$usr" 'ld hl,BASIC_IN_TEXT' 'call BASIC_PRINT_TEXT' \
    'ld a,(BASIC_ACCUMULATOR+2)' 'ld b,a' 'ld a,(BASIC_ACCUMULATOR)' 'add a,b' 'jp BASIC_RETURN_BYTE'
trap_warns '' "$usr" 'call BASIC_PUSH_NUMBER' 'call BASIC_FORMAT_NUMBER' 'call BASIC_PRINT_TEXT' \
    'pop bc' 'pop de' 'call BASIC_FROM_BCDE' 'xor a' 'ld (BASIC_IS_STRING),a' 'jp BASIC_TIMES_TEN'
trap_warns '' "$usr" 'ld hl,5' 'call BASIC_PRINT_DECIMAL' 'ld hl,text' 'jp BASIC_EVALUATE' \
    'text: db 34,"A",34,0ADh,34,"A",34,0'
trap_warns 'has the firmware read D000' "$usr" 'ld de,0D000h' 'ld hl,BASIC_ACCUMULATOR' \
    'jp BASIC_COPY_NUMBER'

# Two of the error entries are conditional jumps in the original.
echo "$usr" >caller.bas
for entry in 'xor a|BASIC_RG_ERROR|needs NZ' 'or 1|BASIC_RG_ERROR|' 'or 1|BASIC_MO_ERROR|needs Z' \
    'xor a|BASIC_MO_ERROR|'; do
    IFS='|' read -r flags routine text <<<"$entry"
    write_code 0 "$flags" "jp $routine"
    expect_status 1 sorc run --headless --check caller.bas --with code.asm
    if [[ $text ]]; then expect_contains stderr "$text"; else expect_lacks stderr original-roms; fi
done

out='10 POKE 262,195:POKE 264,0:OUT 0,1:PRINT "ON"'
trap_warns 'returns with HL changed' "$out" 'ld hl,0' 'ret'
trap_warns '' "$out" 'push hl' 'ld hl,0' 'pop hl' 'ret'

# The Monitor returns to 0106 here, which is no OUT of BASIC's.
write_code 100h 'ld hl,0F080h' 'call MON_VIDEO' 'ld hl,0' 'ret'
expect_status 0 sorc run --headless --check code.asm
expect_lacks stderr original-roms
