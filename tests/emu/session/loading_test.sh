# Where a program goes, and what is said when it cannot.
source "$(dirname "$0")/../../support/lib.sh"

at() { printf ' org %s\n ld de,(0F000h)\n call 0E1E8h\n push iy\n pop de\n call 0E1E8h\n halt\n' "$1" >p.asm; }
at 100h
expect_equal "$(sorc run p.asm)" 7FFF7F91
at 7F80h
expect_equal "$(sorc run p.asm)" BFFFBF91
expect_error "p.asm:2: error: 7F80-7F8D would load over the Monitor's stack" sorc run p.asm --ram 32
expect_error '7F80-7F8D would load past the top of RAM' sorc run p.asm --ram 16
at 0E100h
expect_error "E100-E10D would load over the Monitor's ROM" sorc run p.asm
at 0C000h
expect_equal "$(sorc run p.asm)" 7FFF7F91
expect_equal "$(sorc run p.asm --ram 56)" DFFFDF91

# Several files load side by side, and the first starts.
printf ' org 100h\n ld hl,200h\n call 0E1BAh\n halt\n' >code.asm
printf ' org 200h\n db "DATA",0\n' >data.asm
expect_equal "$(sorc run code.asm data.asm)" DATA
at 100h
expect_error '0100 is also loaded by code.asm' sorc run code.asm p.asm

# The same program through each container.
for file in p.tape p.snp p.hex; do
    sorc pack p.asm -o $file
    expect_equal "$(sorc run $file)" 7FFF7F91
done
sorc asm p.asm -o p.bin
expect_equal "$(sorc run p.bin --load 3000h)" 7FFF7F91

# A short BASIC tape gets 48 KB if the machine code that it carries will lie above 32 KB.
printf ' org 0A000h\n db 42\n' >high.asm
printf '10 PRINT PEEK(-24576)\n' >high.bas
sorc basic high.bas --with high.asm -o high.tape
sorc run high.tape >transcript
expect_contains transcript ' 42'

# Firmware files are checked, from an option or from the environment.
expect_error 'a Monitor ROM has 4096 bytes, but this file has 14' sorc run --monitor p.bin
SORC_CHARGEN=p.bin expect_error 'a character ROM has 1024 bytes' sorc run
head -c 4096 /dev/zero >blank
expect_error 'the firmware did not start' sorc run --monitor blank p.asm
expect_error 'would replace the input' sorc run p.asm --dump p.asm
