# A TZX file that is wrong, or that asks for too much, is refused with its place and cause.
source "$(dirname "$0")/lib.sh"

# refused BLOCKS TEXT
refused() {
    { printf 'ZXTape!\32\1\24' && unhex "$1"; } >bad.tzx
    expect_error "$2" sorc info bad.tzx
}

refused '30 01 41' 'holds no pulses'
refused '22 15 B805 0000 08 100000 FF' 'TZX block 2 (type 15, at byte 11) is truncated'
refused '35 00000000000000000000000000000000 FFFFFFFF' 'is truncated'
refused '23 0500' 'leads to a block that is not there'
refused '26 0100 FFFF' 'leads to a block that is not there'
refused '23 0000' 'limit of 1 million blocks played'
refused '24 FFFF 12 0100 FFFF 25' 'limit of 32 million pulses'
refused '24 FFFF 20 FFFF 25' 'limit of 6 hours'
refused '24 FFFF 19 16000000 0000 01000000 0201 00000000 0000 00 0100 0200 00 FFFF 25' 'limit of 4 million'
refused '19 16000000 0000 01000000 0201 00000000 0000 00 0100 0200 07 0100' 'does not define'
refused '19 0E000000 0000 FFFFFFFF 0201 00000000 0000' 'too short'
refused '18 0C000000 0000 600900 01 00000000 0001' 'too short'
refused '18 0C000000 0000 600900 02 00000000 0001' 'is damaged'
refused '18 0A000000 0000 000000 01 00000000' 'no sample rate'
refused '16 00000000' 'Commodore'
refused "10 0000 0008 $(printf 'A7C3%.0s' {1..1024})" "another computer's tape"
