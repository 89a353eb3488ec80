# Breakpoints, stepping and looking about, in assembly.
source "$(dirname "$0")/lib.sh"

# A line of a macro is in each use; a use is its first instruction; a line with no code is the next.
dialogue tour.asm <<'END'
(sorc) break parts.inc:3
at parts.inc:3, and 2 more places
(sorc) continue
Breakpoint 1, start+3 at parts.inc:3
from tour.asm:5
(sorc) continue
     3          ld b,n
from parts.inc:7
from tour.asm:6
(sorc) continue
from parts.inc:8
from tour.asm:6
(sorc) delete
(sorc) info line tour.asm:6
0112 <start+7> at parts.inc:3
(sorc) info line parts.inc:8
0116 <start+11> at parts.inc:3
(sorc) info line tour.asm:19
<multiply> at tour.asm:20
(sorc) info line .wait
0110 <start+5> at parts.inc:4
0114
0118
(sorc) info line tour.asm:3
0100 <clear> at parts.inc:10
END

# Three routines have a .loop. Inside one, the name means its own.
dialogue tour.asm <<'END'
(sorc) break .loop if b == 2
and 2 more places
(sorc) continue
Breakpoint 1, clear.loop at parts.inc:12
(sorc) print hl - buffer
= 2 ($02)
(sorc) continue
Breakpoint 1, multiply.loop at tour.asm:23
(sorc) print .loop == multiply.loop
= -1
(sorc) delete 1
(sorc) tbreak print.loop
(sorc) continue
Breakpoint 2, print.loop at tour.asm:29
(sorc) info breakpoints
There are no breakpoints.
(sorc) break start
(sorc) run
Breakpoint 3, start at tour.asm:4
(sorc) break 23
(sorc) ignore 4 5
(sorc) continue
(sorc) print b
b = 3
(sorc) disable 4
(sorc) info breakpoints
6 hits; disabled
(sorc) until 10
    10          ld (total),hl
END

# `print` reads the text after its CALL, and returns by a jump.
dialogue tour.asm <<'END'
(sorc) next
parts.inc:3
(sorc) next 8
     9          call multiply
(sorc) step
multiply at tour.asm:20
(sorc) finish
    10          ld (total),hl
(sorc) print hl
hl = 42 ($2A)
(sorc) next 2
Hi
    13  .key:   call MON_RECEIVE
(sorc) reverse-next
    11          call print
(sorc) until tour.asm:33
(sorc) stepi 3
(sorc) backtrace
#0  MON_SEND
#1  print, 014D at tour.asm:33
#2  start, 0124 at tour.asm:11
(sorc) finish
H
    34          jr .loop
(sorc) reverse-nexti
call MON_SEND
(sorc) nexti
jr print.loop
(sorc) reverse-finish
    11          call print
(sorc) reverse-step 2
    27          ret
(sorc) reverse-step 1000
Back at the start, in start at tour.asm:4
(sorc) print cycles
cycles = 0
END

dialogue tour.asm <<'END'
(sorc) watch total
writes to 2 bytes from
(sorc) rwatch bye+1
(sorc) watch port 0FFh
(sorc) continue
<total> goes from 0 ($0000) to 42 ($002A) in start+22 at tour.asm:10
Now in start+25 at tour.asm:11
(sorc) continue
The machine can only wait
In MON_RECEIVE, called by start.key at tour.asm:13
(sorc) type x
(sorc) continue
Watchpoint 3: port FF is sent 120 ($78) in start.key+8 at tour.asm:16
(sorc) continue
Watchpoint 2:
(sorc) backtrace
#0  MON_SEND_TEXT
#1  start, 0138 at tour.asm:18, by a jump
(sorc) delete 2 3
(sorc) continue
The program has ended.
(sorc) screen
Bye
(sorc) last-write buffer
goes from 0 ($00) to 120 ($78)
    15          ld (buffer),a
(sorc) last-write buffer+2, 1
    12  .loop:  ld (hl),0
(sorc) last-write bye
Nothing has written
(sorc) print b
b = 2
(sorc) delete
(sorc) continue
Bye
(sorc) break multiply.skip if b == 5
(sorc) reverse-continue
Breakpoint 4, multiply.skip
(sorc) reverse-continue
Back at the start
END

# A change is part of history, until another is made before it.
dialogue tour.asm <<'END'
(sorc) until multiply
(sorc) set e = 10
(sorc) set carry = 1
(sorc) set peek(bye) = 'b', 'y'
(sorc) display/d hl
(sorc) finish
1: hl = 70
(sorc) undisplay
(sorc) reverse-stepi 1000
(sorc) x/s bye
"Bye{$0D}"
(sorc) until 10
(sorc) print hl
= 70
(sorc) x/s bye
"bye{$0D}"
(sorc) start
(sorc) set dpeek(total) = 1234h
(sorc) x/2 total
34 12
(sorc) x/wd total
 4660
(sorc) until 10
(sorc) print/t l
%00101010
(sorc) info registers
hl  002A
(sorc) disassemble multiply
    23  .loop:  add hl,hl
jr nc,multiply.skip
(sorc) list parts.inc:1
     2  delay   MACRO n
(sorc) list
    15          ret
(sorc) info symbols tot
total
END

# Overlays that run at one address are told apart, and LDIR is one stop.
cat >overlays.asm <<'END'
        org 100h
start:  ld hl,first
        call run
        ld hl,second
run:    ld de,4000h
        ld bc,3
copy:   ldir
        jp 4000h
first:
        phase 4000h
        ld a,1
        ret
        dephase
second:
        phase 4000h
        ld a,2
        ret
        dephase
END
dialogue overlays.asm <<'END'
(sorc) break copy
(sorc) break 16
(sorc) continue
(sorc) continue
(sorc) print hl == second && bc == 3
= -1
(sorc) continue
Breakpoint 2, 4000 at overlays.asm:16
END

# Calls made long ago are read from the stack; recursion, and more breakpoints than the CPU watches.
cat >deep.asm <<'END'
        org 100h
start:  ld a,3
        call descend
        ret
descend: dec a
        push af
        call nz,descend
        call pause
        pop af
        ret
pause:  ld hl,0
.turn:  rept 80
        nop
        endm
        dec hl
        ld a,h
        or l
        jr nz,.turn
done:   ret
END
dialogue deep.asm <<'END'
(sorc) tbreak done
(sorc) continue
(sorc) backtrace
#0  pause
#1  descend, 010B at deep.asm:8
#2  descend, 0108 at deep.asm:7
#3  descend, 0108 at deep.asm:7
#4  start, 0102 at deep.asm:3
(sorc) finish
     9          pop af
(sorc) finish
     8          call pause
(sorc) backtrace 1
and 2 more
END
{
    printf ' org 100h\none macro\n inc a\n endm\n xor a\n'
    for ((i = 0; i < 90; i++)); do echo ' one'; done
    echo ' halt'
} >many.asm
dialogue many.asm <<'END'
(sorc) break 3 if a == 85
and 89 more places
(sorc) continue
from many.asm:91
(sorc) continue
Halted in
(sorc) reverse-continue
from many.asm:91
END

# With no source, each instruction is a line.
sorc asm tour.asm -o tour.tape >/dev/null
dialogue tour.tape <<'END'
(sorc) step
=> 0100
(sorc) backtrace
#0  code_0100
#1  code_010B
(sorc) break *13Bh
(sorc) continue
Breakpoint 1
END

printf ' org 100h\n ld a,(room)\n ret\nroom: ds 1\n' >unset.asm
dialogue unset.asm --check <<'END'
(sorc) continue
unset.asm:2: error: the instruction at 0100 reads 0104 (room), which was never set
(sorc) continue
The program has ended.
END
