# The memory map and the ports, as a program sees them.
source "$(dirname "$0")/../../support/lib.sh"

cat >probe.asm <<'END'
        org 100h
        ld hl,addresses
next:   ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,d
        or e
        jr z,ports
        ld a,(de)
        ld b,a
        cpl
        ld (de),a
        ld a,(de)
        ld c,a
        ld a,b
        ld (de),a
        cp c
        ld a,'w'
        jr nz,show
        inc b
        ld a,'r'
        jr nz,show
        ld a,'-'
show:   call 0E01Bh
        jr next
ports:  in a,(10h)
        call 0E21Ch
        in a,(0FDh)
        call 0E21Ch
        in a,(0FFh)
        call 0E21Ch
        halt
addresses:
        dw 1FFFh, 2000h, 4000h, 8000h, 0C000h, 0E000h, 0F010h, 0F7FFh, 0FA09h, 0FFFFh, 0
END
# w is RAM, r is ROM, and - reads FF whatever is written.
expect_equal "$(sorc run --ram 8 probe.asm)" 'w----rwwrw FF E1 FF'
expect_equal "$(sorc run --ram 16 probe.asm)" 'ww---rwwrw FF E1 FF'
expect_equal "$(sorc run probe.asm)" 'www--rwwrw FF E1 FF'
expect_equal "$(sorc run --ram 48 probe.asm)" 'wwww-rwwrw FF E1 FF'
expect_equal "$(sorc run --ram 56 probe.asm)" 'wwwwwrwwrw FF E1 FF'

# The sync bit rises once a scan line: 261 times in each frame of 35,061 T-states.
cat >sync.asm <<'END'
        org 100h
        ld de,0
low:    in a,(0FEh)
        and 20h
        jr nz,low
high:   in a,(0FEh)
        and 20h
        jr z,high
        inc de
        ld (0),de
        jp low
END
expect_status 3 sorc run sync.asm --cycles 350680 --dump memory
expect_equal "$(od -An -tu2 -N2 memory | tr -d ' ')" 2610
