; Codes 20-3F: digits and punctuation.

; 20 space
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 21 !
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...#...."
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "........"

; 22 "
        GLYPH ".##.##.."
        GLYPH ".##.##.."
        GLYPH ".#..#..."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 23 #
        GLYPH "........"
        GLYPH ".##..#.."
        GLYPH "#######."
        GLYPH ".##..#.."
        GLYPH ".##..#.."
        GLYPH "#######."
        GLYPH ".##..#.."
        GLYPH "........"

; 24 $
        GLYPH "...#...."
        GLYPH ".######."
        GLYPH "##.#...."
        GLYPH ".#####.."
        GLYPH "...#.##."
        GLYPH "######.."
        GLYPH "...#...."
        GLYPH "........"

; 25 %
        GLYPH "###...#."
        GLYPH "#.#..##."
        GLYPH "###.##.."
        GLYPH "...##..."
        GLYPH "..#####."
        GLYPH ".##.#.#."
        GLYPH "##..###."
        GLYPH "........"

; 26 &
        GLYPH "..###..."
        GLYPH ".##..#.."
        GLYPH ".##.#..."
        GLYPH "..##...."
        GLYPH ".#.##.#."
        GLYPH "##..##.."
        GLYPH ".####.#."
        GLYPH "........"

; 27 '
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 28 (
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "...##..."
        GLYPH "....##.."
        GLYPH "........"

; 29 )
        GLYPH "..##...."
        GLYPH "...##..."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH "........"

; 2A *
        GLYPH "........"
        GLYPH "...#...."
        GLYPH "##.#.##."
        GLYPH "..###..."
        GLYPH "##.#.##."
        GLYPH "...#...."
        GLYPH "........"
        GLYPH "........"

; 2B +
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH ".######."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"
        GLYPH "........"

; 2C ,
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "..##...."

; 2D -
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH ".######."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 2E .
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"

; 2F /
        GLYPH "......#."
        GLYPH ".....##."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH ".##....."
        GLYPH ".#......"
        GLYPH "........"

; 30 0
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##..##."
        GLYPH ".##.#.#."
        GLYPH ".###..#."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH "........"

; 31 1
        GLYPH "...##..."
        GLYPH ".####..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH ".######."
        GLYPH "........"

; 32 2
        GLYPH "..####.."
        GLYPH ".#...##."
        GLYPH ".....##."
        GLYPH "....##.."
        GLYPH "..##...."
        GLYPH ".##....."
        GLYPH ".######."
        GLYPH "........"

; 33 3
        GLYPH ".######."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "..####.."
        GLYPH ".....##."
        GLYPH ".#...##."
        GLYPH "..####.."
        GLYPH "........"

; 34 4
        GLYPH "....##.."
        GLYPH "...###.."
        GLYPH "..#.##.."
        GLYPH ".#..##.."
        GLYPH ".######."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "........"

; 35 5
        GLYPH ".######."
        GLYPH ".##....."
        GLYPH ".#####.."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".#...##."
        GLYPH "..####.."
        GLYPH "........"

; 36 6
        GLYPH "...###.."
        GLYPH "..##...."
        GLYPH ".##....."
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH "........"

; 37 7
        GLYPH ".######."
        GLYPH ".#...##."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"

; 38 8
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH "........"

; 39 9
        GLYPH "..####.."
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH "..#####."
        GLYPH ".....##."
        GLYPH "....##.."
        GLYPH "..###..."
        GLYPH "........"

; 3A :
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"

; 3B ;
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "..##...."

; 3C <
        GLYPH "........"
        GLYPH ".....##."
        GLYPH "...##..."
        GLYPH ".##....."
        GLYPH "...##..."
        GLYPH ".....##."
        GLYPH "........"
        GLYPH "........"

; 3D =
        GLYPH "........"
        GLYPH "........"
        GLYPH ".######."
        GLYPH "........"
        GLYPH ".######."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 3E >
        GLYPH "........"
        GLYPH ".##....."
        GLYPH "...##..."
        GLYPH ".....##."
        GLYPH "...##..."
        GLYPH ".##....."
        GLYPH "........"
        GLYPH "........"

; 3F ?
        GLYPH "..####.."
        GLYPH ".#...##."
        GLYPH ".....##."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "........"
        GLYPH "...##..."
        GLYPH "........"
