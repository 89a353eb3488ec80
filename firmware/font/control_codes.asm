; Codes 00-1F: a symbol for each control code, after the shapes that ISO 2047 names.

; 00 NUL
        GLYPH "........"
        GLYPH "#######."
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "#######."
        GLYPH "........"

; 01 SOH
        GLYPH "........"
        GLYPH "#######."
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "........"

; 02 STX
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "#######."
        GLYPH "........"

; 03 ETX
        GLYPH "........"
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH "#######."
        GLYPH "........"

; 04 EOT
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH ".##....."
        GLYPH ".######."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH "........"

; 05 ENQ
        GLYPH "........"
        GLYPH "#######."
        GLYPH "##...##."
        GLYPH "#.#.#.#."
        GLYPH "#..#..#."
        GLYPH "#.#.#.#."
        GLYPH "#######."
        GLYPH "........"

; 06 ACK
        GLYPH "........"
        GLYPH "......#."
        GLYPH ".....##."
        GLYPH "##..##.."
        GLYPH ".####..."
        GLYPH "..##...."
        GLYPH "........"
        GLYPH "........"

; 07 BEL
        GLYPH "........"
        GLYPH "..###..."
        GLYPH ".##..#.."
        GLYPH ".##..#.."
        GLYPH "#######."
        GLYPH "..#.#..."
        GLYPH ".##.##.."
        GLYPH "........"

; 08 BS
        GLYPH "........"
        GLYPH "#####..."
        GLYPH "###....."
        GLYPH "#.##...."
        GLYPH "#..##..."
        GLYPH "....##.."
        GLYPH ".....##."
        GLYPH "........"

; 09 HT
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "....##.."
        GLYPH "#######."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "........"
        GLYPH "........"

; 0A LF
        GLYPH "........"
        GLYPH "#######."
        GLYPH "........"
        GLYPH "#######."
        GLYPH "........"
        GLYPH "#######."
        GLYPH "........"
        GLYPH "........"

; 0B VT
        GLYPH "...#...."
        GLYPH "...#...."
        GLYPH "...#...."
        GLYPH "##.#.##."
        GLYPH ".#####.."
        GLYPH "..###..."
        GLYPH "...#...."
        GLYPH "........"

; 0C FF
        GLYPH "...#...."
        GLYPH "##.#.##."
        GLYPH ".#####.."
        GLYPH "...#...."
        GLYPH "##.#.##."
        GLYPH ".#####.."
        GLYPH "...#...."
        GLYPH "........"

; 0D CR
        GLYPH "........"
        GLYPH "..##...."
        GLYPH ".##....."
        GLYPH "#######."
        GLYPH ".##....."
        GLYPH "..##...."
        GLYPH "........"
        GLYPH "........"

; 0E SO
        GLYPH "..###..."
        GLYPH ".#...#.."
        GLYPH "#.#.#.#."
        GLYPH "#..#..#."
        GLYPH "#.#.#.#."
        GLYPH ".#...#.."
        GLYPH "..###..."
        GLYPH "........"

; 0F SI
        GLYPH "..###..."
        GLYPH ".#...#.."
        GLYPH "#.....#."
        GLYPH "#.###.#."
        GLYPH "#.....#."
        GLYPH ".#...#.."
        GLYPH "..###..."
        GLYPH "........"

; 10 DLE
        GLYPH "........"
        GLYPH "#######."
        GLYPH "##....#."
        GLYPH "#######."
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "#######."
        GLYPH "........"

; 11 DC1
        GLYPH "..###..."
        GLYPH ".#.#.#.."
        GLYPH "#..#..#."
        GLYPH "#..####."
        GLYPH "#.....#."
        GLYPH ".#...#.."
        GLYPH "..###..."
        GLYPH "........"

; 12 DC2
        GLYPH "..###..."
        GLYPH ".#...#.."
        GLYPH "#.....#."
        GLYPH "#..####."
        GLYPH "#..#..#."
        GLYPH ".#.#.#.."
        GLYPH "..###..."
        GLYPH "........"

; 13 DC3
        GLYPH "..###..."
        GLYPH ".#...#.."
        GLYPH "#.....#."
        GLYPH "####..#."
        GLYPH "#..#..#."
        GLYPH ".#.#.#.."
        GLYPH "..###..."
        GLYPH "........"

; 14 DC4
        GLYPH "..###..."
        GLYPH ".#.#.#.."
        GLYPH "#..#..#."
        GLYPH "####..#."
        GLYPH "#.....#."
        GLYPH ".#...#.."
        GLYPH "..###..."
        GLYPH "........"

; 15 NAK
        GLYPH "........"
        GLYPH "......#."
        GLYPH ".....##."
        GLYPH "..#####."
        GLYPH "##..##.."
        GLYPH ".####..."
        GLYPH "..##...."
        GLYPH "........"

; 16 SYN
        GLYPH "........"
        GLYPH ".#####.."
        GLYPH ".##..#.."
        GLYPH ".##..#.."
        GLYPH ".##..#.."
        GLYPH ".##..#.."
        GLYPH "###..##."
        GLYPH "........"

; 17 ETB
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH "#######."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH "........"

; 18 CAN
        GLYPH "#######."
        GLYPH ".##.##.."
        GLYPH "..###..."
        GLYPH "...#...."
        GLYPH "..###..."
        GLYPH ".##.##.."
        GLYPH "#######."
        GLYPH "........"

; 19 EM
        GLYPH "...#...."
        GLYPH "...#...."
        GLYPH "..###..."
        GLYPH ".#####.."
        GLYPH "..###..."
        GLYPH "...#...."
        GLYPH "...#...."
        GLYPH "........"

; 1A SUB
        GLYPH "..####.."
        GLYPH ".#...##."
        GLYPH ".##....."
        GLYPH "..##...."
        GLYPH "...##..."
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "........"

; 1B ESC
        GLYPH "..###..."
        GLYPH ".#...#.."
        GLYPH "#.....#."
        GLYPH "#######."
        GLYPH "#.....#."
        GLYPH ".#...#.."
        GLYPH "..###..."
        GLYPH "........"

; 1C FS
        GLYPH "#######."
        GLYPH "#..#..#."
        GLYPH "#..#..#."
        GLYPH "####..#."
        GLYPH "#.....#."
        GLYPH "#.....#."
        GLYPH "#######."
        GLYPH "........"

; 1D GS
        GLYPH "#######."
        GLYPH "#.....#."
        GLYPH "#.....#."
        GLYPH "####..#."
        GLYPH "#..#..#."
        GLYPH "#..#..#."
        GLYPH "#######."
        GLYPH "........"

; 1E RS
        GLYPH "#######."
        GLYPH "#.....#."
        GLYPH "#.....#."
        GLYPH "#..####."
        GLYPH "#..#..#."
        GLYPH "#..#..#."
        GLYPH "#######."
        GLYPH "........"

; 1F US
        GLYPH "#######."
        GLYPH "#..#..#."
        GLYPH "#..#..#."
        GLYPH "#..####."
        GLYPH "#.....#."
        GLYPH "#.....#."
        GLYPH "#######."
        GLYPH "........"
