# A CP/M program's command tail, its folder, its memory, and what it writes.
source "$(dirname "$0")/../../support/lib.sh"
run() { sorc run --headless "$@"; }
# expect_output TEXT WORD...: the run prints that, and has nothing else to say.
expect_output() {
    expect_status 0 run "${@:2}"
    expect_equal "$(cat stdout stderr)" "$1"
}

mkdir own other
sorc asm "$HERE/copy.asm" -o own/copy.com
echo -n 'its own' >own/a.txt
echo -n 'another' >other/a.txt
expect_output 'its own' own/copy.com -- a.txt
expect_output 'another' own/copy.com --disk other -- A.TXT
expect_output 'another' own/copy.com --disk own --disk other --check -- b:a.txt
expect_output 'its own' own/copy.com --ram 16 -- a.txt
expect_output 'its own' own/copy.com --pac "$BUILD/basic.rom" -- a.txt
expect_output 'its own' own/copy.com --disk-base 8000h -- a.txt
expect_output 'NO FILE' own/copy.com -- b.txt
expect_error 'drive B, which is empty' run own/copy.com -- b:a.txt

# The tail and the control blocks. Whatever follows -- is a word, even an option.
printf ' org 100h\n ret\n' >ret.asm
sorc asm ret.asm -o ret.com
run --dump memory ret.com -- b:one.c '*.o' --ram
bytes_at() { head -c $(($1 + $2)) memory | tail -c "$2"; }
expect_equal "$(bytes_at 0x5C 28 | tr '\0\2' .2)" '2ONE     C  .....????????O  '
expect_equal "$(bytes_at 0x80 19 | tr '\22' +)" '+ B:ONE.C *.O --RAM'
run ret.com -- "$(printf '%125s' x)"
expect_error 'room for 126' run ret.com -- "$(printf '%126s' x)"
expect_error 'word 2 after --' run ret.com -- a é
# With no CP/M program before it, -- only ends the options.
cp ret.asm ./-r.asm
run -- -r.asm >/dev/null
run --type -- -- ret.com 2>stderr
expect_contains stderr 'last 2 keys'

# Its end leads back to the Monitor, where a window or a test can go on.
printf 'program ret.com\ntest "it"\n run\n type "DU 0\\n"\n expect screen "0000:  C3"\n' >end.test
sorc test --quiet end.test >/dev/null

# No machine leaves a program less than the console BDOS does, unless it asks for disks.
top() { run --dump memory "$@" && echo $((0x$(hex memory | cut -c15-16)00)); }
(($(top ret.com) >= 0xC400 && $(top ret.com --ram 56) >= 0xC400)) || fail 'too little for a compiler'
expect_equal "$(top ret.com --ram 48) $(top ret.com --pac "$BUILD/basic.rom")" "$((0xBC00)) $((0xBC00))"
printf ' org 0D000h\n db 1\n' >high.asm
expect_equal "$(top ret.com high.asm --ram 56)" $((0xBC00))
{ cat ret.com && head -c $((0xC300)) /dev/zero; } >large.com
run large.com
head -c $((0x1000)) /dev/zero >>large.com
expect_error 'over the BDOS' run large.com
# One that opens a file has asked.
cat >opens.asm <<'END'
        org 100h
        ld de,fcb
        ld c,15
        call 5
        add a,'0'
        ld e,a
        ld c,2
        jp 5
fcb:    db 0,"RET     ASM"
        ds 24,0
END
sorc asm opens.asm -o opens.com
expect_status 0 run opens.com --ram 48
[[ $(cat stdout) == [0-3] ]] || fail "the file was not opened: $(cat stdout)"

# A program that takes the room which the console BDOS leaves above itself still has it.
cat >deep.asm <<'END'
        org 100h
        ld bc,WORDS
.push:  push bc
        dec bc
        ld a,b
        or c
        jr nz,.push
        ld de,text
        ld c,9
        call 5
        ld hl,2*WORDS
        add hl,sp
        ld sp,hl
        ret
text:   db "WHOLE$"
END
for words in 50 1000 4000; do
    sorc asm deep.asm -DWORDS=$words -o deep.com
    expect_output WHOLE deep.com
    expect_output WHOLE deep.com --disk own --check
done
# So it does after a key, whenever that comes, and after any amount of work.
sed 's/^ *org 100h/&\n ld c,1\n call 5\n ld de,0\n ld h,ROUNDS\nwork: dec de\n ld a,d\n or e\n jr nz,work\n dec h\n jr nz,work/' \
    deep.asm >late.asm
{ cat late.asm && printf ' ld c,15\n jp 5\n'; } >late_files.asm
for rounds in 4 20; do
    sorc asm late.asm -DWORDS=4000 -DROUNDS=$rounds -o late$rounds.com
    sorc asm late_files.asm -DWORDS=2000 -DROUNDS=$rounds -o files$rounds.com
    expect_output AWHOLE late$rounds.com --type A --cycles 90000000
done
printf 'program late4.com\ntest "it"\n type "A"\n run\n expect transcript "WHOLE"\n' >late.test
expect_status 0 sorc test late.test
# One that may call for files has that room only if the trial shows the need. Otherwise it is told.
expect_output AWHOLE files4.com --type A
expect_error 'the program wrote over CP/M' run files20.com --type A -Werror=work-area --cycles 90000000
expect_output AWHOLE files20.com --type A --disk own
# Its files are there after a key, however it numbers the call.
printf 'program asks.com\ntest "it"\n type "A"\n run\n expect not transcript "NO DISK"\n' >asks.test
for number in 'ld c,15' 'ld a,15\n ld c,a' 'ld c,25'; do
    sed "s/^ *ld de,fcb/ ld c,1\n call 5\n ds 8,0\n&/; s/ld c,15/$number/" opens.asm >asks.asm
    sorc asm asks.asm -o asks.com
    expect_status 0 sorc test asks.test
done
# Data may lie anywhere in that room: under the console's code, the file code or the controller.
for place in 0C000h,1E00h 0CA06h,3 0CC00h,20 0D400h,1 0DD00h,1 0DEFFh,1; do
    for fill in 0 0C9h; do
        printf '%s\n' " ld hl,${place%,*}" " ld bc,${place#*,}" "fill: ld (hl),$fill" ' cpi' ' jp pe,fill' \
            " ld a,(${place%,*})" " add a,LOW ('K'-$fill)" ' ld e,a' ' ld c,2' ' jp 5' >fills.asm
        sorc asm fills.asm -o fills.com
        expect_output K fills.com
    done
done
# One that needs more than the console BDOS leaves has that too.
printf '%s\n' ' ld hl,0B000h' ' ld de,0B001h' ' ld bc,1900h' ' ld (hl),0' ' ldir' " ld e,'K'" ' ld c,2' ' jp 5' >wide.asm
sorc asm wide.asm -o wide.com
expect_output K wide.com
# One with files may let its first stack grow too, as it may under a command processor.
sed 's/^ *org 100h/&\n REPT 400\n push hl\n ENDM/; s/jp 5/call 5\n rst 0/' opens.asm >deep_opens.asm
sorc asm deep_opens.asm -o deep_opens.com
expect_status 0 run deep_opens.com
[[ $(cat stdout stderr) == [0-3] ]] || fail "the file was not opened: $(cat stdout stderr)"

# The folder's files are no inputs of the run, so an output may replace one.
run own/copy.com --dump own/dump -- a.txt >/dev/null
run own/copy.com --dump own/dump -- a.txt >/dev/null
rm own/dump

# What does not fit matters only if it is asked for.
head -c 400000 /dev/zero >own/huge.dat
mkfifo own/pipe
expect_output 'its own' own/copy.com -- a.txt
expect_status 0 run own/copy.com -- huge.dat
expect_contains stderr 'huge.dat: warning: the program asked for HUGE.DAT, but this was left out: it is larger'
expect_status 1 run own/copy.com -Werror=left-off-disk -- huge.dat
expect_status 0 sorc debug --batch own/copy.com -e continue -- huge.dat
expect_contains stderr 'this was left out'
rm own/huge.dat own/pipe

expect_status 0 run own/copy.com -- a.txt b.txt
expect_contains stderr 'drive A is not kept; --write-disks would keep it [-Wunsaved-disk]'
expect_status 0 run own/copy.com -- a.txt '$$$.sub'
expect_contains stderr 'the commands in $$$.SUB are not run'
expect_equal "$(ls own)" $'a.txt\ncopy.com'
expect_error 'drive B, which is protected' run own/copy.com --disk own --disk other --protect b --write-disks -- a.txt b:b.txt
expect_equal "$(ls other)" a.txt
expect_error 'is in drive A too' run own/copy.com --disk own --disk ./own/ --write-disks
seq 10000 16399 >own/long.txt # 300 records
expect_output COPIED own/copy.com --disk own --disk other --write-disks --check -- long.txt b:new.txt
expect_same other/[nN][eE][wW].* own/long.txt

# A signal, or the cycle limit, still saves what was written.
sorc asm "$HERE/copy.asm" -DLINGER -o own/linger.com
expect_status 3 run own/linger.com --write-disks --cycles 100000000 -- a.txt limit
expect_contains own/[lL][iI][mM][iI][tT] 'its own'
mkfifo silence
exec 3<>silence
# terminate WORD...: sorc, run so, writes the file 1 and is ended by a signal.
terminate() {
    : >printed
    sorc "$@" <&3 >printed &
    at_exit "kill $! 2>/dev/null"
    for _ in {1..1500}; do grep -q COPIED printed && break || sleep 0.02; done
    kill -TERM $!
    expect_status 143 wait $!
    expect_contains own/1 'its own'
    rm own/1
}
terminate run --headless own/linger.com --write-disks --cycles 1000000000000 -- a.txt 1
terminate debug own/linger.com --write-disks --cycles 1000000000000 -e continue -- a.txt 1
terminate debug own/copy.com --write-disks -e continue -- a.txt 1
if sorc dap </dev/null 2>/dev/null; then
    for request in '"initialize","arguments":{}' \
        '"launch","arguments":{"program":"own/linger.com","args":["--write-disks","--","a.txt","1"]}' \
        '"configurationDone"'; do
        body='{"seq":1,"type":"request","command":'$request'}'
        printf 'Content-Length: %d\r\n\r\n%s' ${#body} "$body" >&3
    done
    terminate dap
fi

# The debugger takes writes back: only the course that was last taken is saved.
mkdir back
sorc asm "$HERE/copy.asm" -o back/copy.com --sym copy.sym
cp own/a.txt back
debug() { expect_status 0 sorc debug --batch back/copy.com --symbols copy.sym --write-disks "$@" -- a.txt b; }
debug -e 'break copy' -e 'break copied' -e continue -e 'delete 1' -e continue -e reverse-continue
expect_equal "$(ls back)" $'a.txt\ncopy.com'
debug -e 'break copied' -e continue -e reverse-continue -e "set peek(6Dh) = 'C'" -e continue
expect_equal "$(ls back | tr A-Z a-z | sort | xargs)" 'a.txt c copy.com'
