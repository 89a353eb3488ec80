# No key is lost or doubled, however the program reads the keyboard.
source "$(dirname "$0")/../../support/lib.sh"

# Every code but 00, twice over, through the Monitor's scan, with a pause and a break check between.
cat >monitor.asm <<'END'
        org 100h
again:  call 0E018h
        jr z,again
        call 0E1EDh
        ld bc,DELAY
pause:  dec bc
        ld a,b
        or c
        jr nz,pause
        jr again
END
for ((code = 1; code < 256; code++)); do printf '{$%02X}{$%02X}' $code $code; done >all.keys
for delay in 1 20000; do
    expect_equal "$(sorc run monitor.asm -D DELAY=$delay --keys all.keys)" "$(tr -d '{$}' <all.keys)"
done

# The break check sees only break keys, and each of them once.
cat >break.asm <<'END'
        org 100h
        ld b,0
busy:   call 0E015h
        djnz busy
key:    call 0E018h
        jr z,key
        call 0E1EDh
break:  call 0E015h
        jr z,break
        call 0E21Ch
        jr key
END
expect_equal "$(sorc run break.asm --type ' {$03}c{$1B}')" '20 0363 1B'

# A scanner of the program's own shows row 0, the row and the columns as each key goes down.
cat >own.asm <<'END'
        org 100h
pass:   ld bc,DELAY
pause:  dec bc
        ld a,b
        or c
        jr nz,pause
        call read
        ld d,a
row:    inc c
        call read
        jr nz,found
        ld a,c
        cp 15
        jr nz,row
        ld (last),a
        jr pass
found:  ld b,a
        ld a,(last)
        cp c
        jr z,pass
        ld a,c
        ld (last),a
        ld e,c
        call 0E1E8h
        ld a,b
        call 0E1EDh
        jr pass
read:   ld a,c
        out (0FEh),a
        in a,(0FEh)
        cpl
        and 1Fh
        ret
last:   db 15
END
for delay in 1 1300 9000; do
    expect_equal "$(sorc run own.asm -D DELAY=$delay --type 'aaA \n')" 000204000204100204000104000B02
done

# Keys files as people save them, and a character that has no key.
printf '\xEF\xBB\xBFa\r\nb\r\n\x1A' >dos.keys
expect_equal "$(sorc run monitor.asm -D DELAY=1 --type '♠' --keys dos.keys)" 98610D620D
printf 'ok\nno é\n' >bad.keys
expect_error 'bad.keys:2:4: error: the Sorcerer has no such character' sorc run --keys bad.keys
