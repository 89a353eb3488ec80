# A disk that sorc packs boots in MAME, and its program reads a file of several extents from it.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/mame.sh"

for ((line = 1; line <= 2500; line++)); do printf 'This is line %d\r\n' $line; done >lines.txt
cat >reader.asm <<'END'
        org 100h
        ld sp,1000h
        ld c,15
        ld de,file
        call 5
next:   ld c,20
        ld de,file
        call 5
        or a
        jr nz,done
        ld hl,80h
        ld de,(to)
        ld bc,128
        ldir
        ld a,d
        cp 90h
        jr c,room
        ld d,10h
room:   ld (to),de
        jr next
done:   ld c,9
        ld de,text
        call 5
        jp 0
text:   db "ALL READ$"
to:     dw 1000h
file:   db 0,"LINES   TXT"
        ds 24,0
END
sorc pack reader.asm lines.txt --autorun -o x.dsk

# The program keeps the last 32 KB in a ring at 1000.
check_boot() {
    mame_run "$@" --disk x.dsk type 'GO BC00\n' until 'ALL READ\nA>' type 'DIR\n' until 'LINES'
    local rest=$(($(wc -c <lines.txt) - 32768))
    mame_bytes 0x1000 $rest | cmp - <(tail -c $rest lines.txt)
    mame_bytes $((0x1000 + rest + 128)) $((32768 - rest - 128)) |
        cmp - <(head -c 32768 lines.txt | tail -c +$((rest + 129)))
}

check_boot
echo "it boots under our ROMs"
if [[ -e ${SORC_ORIGINAL_MONITOR:-} && -e ${SORC_ORIGINAL_BOOT_ROM:-} ]]; then
    check_boot --monitor "$SORC_ORIGINAL_MONITOR" --boot-rom "$SORC_ORIGINAL_BOOT_ROM"
    echo "it boots under the original Monitor and boot ROM"
fi
