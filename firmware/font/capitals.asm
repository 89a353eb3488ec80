; Codes 40-5F: capitals. The underline is also the cursor.

; 40 @
        GLYPH ".#####.."
        GLYPH "##....#."
        GLYPH "##.####."
        GLYPH "##.#..#."
        GLYPH "##.####."
        GLYPH "##......"
        GLYPH ".#####.."
        GLYPH "........"

; 41 A
        GLYPH "...###.."
        GLYPH "..##..#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".######."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "........"

; 42 B
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".#####.."
        GLYPH "........"

; 43 C
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH "........"

; 44 D
        GLYPH ".####..."
        GLYPH ".##..#.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".#####.."
        GLYPH "........"

; 45 E
        GLYPH ".######."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".#####.."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".######."
        GLYPH "........"

; 46 F
        GLYPH ".######."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".#####.."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH "........"

; 47 G
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##....."
        GLYPH ".##.###."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..#####."
        GLYPH "........"

; 48 H
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".######."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "........"

; 49 I
        GLYPH "..####.."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "..####.."
        GLYPH "........"

; 4A J
        GLYPH "...####."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH ".#...##."
        GLYPH "..####.."
        GLYPH "........"

; 4B K
        GLYPH ".##...#."
        GLYPH ".##..#.."
        GLYPH ".##.#..."
        GLYPH ".####..."
        GLYPH ".##.##.."
        GLYPH ".##..##."
        GLYPH ".##...#."
        GLYPH "........"

; 4C L
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".######."
        GLYPH "........"

; 4D M
        GLYPH "##....#."
        GLYPH "###..##."
        GLYPH "#######."
        GLYPH "##.##.#."
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "........"

; 4E N
        GLYPH ".##...#."
        GLYPH ".###..#."
        GLYPH ".####.#."
        GLYPH ".##.###."
        GLYPH ".##..##."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "........"

; 4F O
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH "........"

; 50 P
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".#####.."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH "........"

; 51 Q
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##.#.#."
        GLYPH "..####.."
        GLYPH ".....##."

; 52 R
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".#####.."
        GLYPH ".##.##.."
        GLYPH ".##..##."
        GLYPH ".##...#."
        GLYPH "........"

; 53 S
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".###...."
        GLYPH "..####.."
        GLYPH "....###."
        GLYPH ".#...##."
        GLYPH "..####.."
        GLYPH "........"

; 54 T
        GLYPH ".######."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"

; 55 U
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH "........"

; 56 V
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..##.#.."
        GLYPH "..##.#.."
        GLYPH "...##..."
        GLYPH "........"

; 57 W
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "##....#."
        GLYPH "##.##.#."
        GLYPH "#######."
        GLYPH "###..##."
        GLYPH "##....#."
        GLYPH "........"

; 58 X
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..##.#.."
        GLYPH "...##..."
        GLYPH "..#.##.."
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH "........"

; 59 Y
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..##.#.."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "........"

; 5A Z
        GLYPH ".######."
        GLYPH ".....##."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH ".##....."
        GLYPH ".######."
        GLYPH "........"

; 5B [
        GLYPH "..####.."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..####.."
        GLYPH "........"

; 5C backslash
        GLYPH ".#......"
        GLYPH ".##....."
        GLYPH "..##...."
        GLYPH "...##..."
        GLYPH "....##.."
        GLYPH ".....##."
        GLYPH "......#."
        GLYPH "........"

; 5D ]
        GLYPH "..####.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "..####.."
        GLYPH "........"

; 5E ^
        GLYPH "...##..."
        GLYPH "..####.."
        GLYPH ".##..##."
        GLYPH ".#....#."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 5F _
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "#######."
