; Codes 60-7F: lower case.

; 60 `
        GLYPH "..##...."
        GLYPH "...##..."
        GLYPH "....#..."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 61 a
        GLYPH "........"
        GLYPH "........"
        GLYPH "..####.."
        GLYPH ".....##."
        GLYPH "..#####."
        GLYPH ".#...##."
        GLYPH "..#####."
        GLYPH "........"

; 62 b
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".#####.."
        GLYPH "........"

; 63 c
        GLYPH "........"
        GLYPH "........"
        GLYPH "..#####."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH "..#####."
        GLYPH "........"

; 64 d
        GLYPH ".....##."
        GLYPH ".....##."
        GLYPH "..#####."
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH "..#####."
        GLYPH "........"

; 65 e
        GLYPH "........"
        GLYPH "........"
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".######."
        GLYPH ".##....."
        GLYPH "..#####."
        GLYPH "........"

; 66 f
        GLYPH "...####."
        GLYPH "..##...."
        GLYPH ".#####.."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "........"

; 67 g
        GLYPH "........"
        GLYPH "........"
        GLYPH "..#####."
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH "..#####."
        GLYPH ".....##."
        GLYPH "..####.."

; 68 h
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "........"

; 69 i
        GLYPH "...##..."
        GLYPH "........"
        GLYPH "..###..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...####."
        GLYPH "........"

; 6A j
        GLYPH "....##.."
        GLYPH "........"
        GLYPH "...###.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH "....##.."
        GLYPH ".####..."

; 6B k
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##...#."
        GLYPH ".##..#.."
        GLYPH ".####..."
        GLYPH ".##.##.."
        GLYPH ".##..##."
        GLYPH "........"

; 6C l
        GLYPH "..###..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "....###."
        GLYPH "........"

; 6D m
        GLYPH "........"
        GLYPH "........"
        GLYPH "######.."
        GLYPH "##.#..#."
        GLYPH "##.#..#."
        GLYPH "##.#..#."
        GLYPH "##.#..#."
        GLYPH "........"

; 6E n
        GLYPH "........"
        GLYPH "........"
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "........"

; 6F o
        GLYPH "........"
        GLYPH "........"
        GLYPH "..####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..####.."
        GLYPH "........"

; 70 p
        GLYPH "........"
        GLYPH "........"
        GLYPH ".#####.."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".#####.."
        GLYPH ".##....."
        GLYPH ".##....."

; 71 q
        GLYPH "........"
        GLYPH "........"
        GLYPH "..#####."
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH "..#####."
        GLYPH ".....##."
        GLYPH ".....##."

; 72 r
        GLYPH "........"
        GLYPH "........"
        GLYPH ".##.###."
        GLYPH ".###...."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH ".##....."
        GLYPH "........"

; 73 s
        GLYPH "........"
        GLYPH "........"
        GLYPH "..#####."
        GLYPH ".###...."
        GLYPH "..####.."
        GLYPH "....###."
        GLYPH ".#####.."
        GLYPH "........"

; 74 t
        GLYPH "........"
        GLYPH "..##...."
        GLYPH ".######."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "..##...."
        GLYPH "...####."
        GLYPH "........"

; 75 u
        GLYPH "........"
        GLYPH "........"
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..#####."
        GLYPH "........"

; 76 v
        GLYPH "........"
        GLYPH "........"
        GLYPH ".##...#."
        GLYPH ".##...#."
        GLYPH "..##.#.."
        GLYPH "..##.#.."
        GLYPH "...##..."
        GLYPH "........"

; 77 w
        GLYPH "........"
        GLYPH "........"
        GLYPH "##....#."
        GLYPH "##.#..#."
        GLYPH "##.#..#."
        GLYPH "##.#..#."
        GLYPH ".##.##.."
        GLYPH "........"

; 78 x
        GLYPH "........"
        GLYPH "........"
        GLYPH ".##...#."
        GLYPH "..##.#.."
        GLYPH "...##..."
        GLYPH "..#.##.."
        GLYPH ".#...##."
        GLYPH "........"

; 79 y
        GLYPH "........"
        GLYPH "........"
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH ".#...##."
        GLYPH "..#####."
        GLYPH ".....##."
        GLYPH "..####.."

; 7A z
        GLYPH "........"
        GLYPH "........"
        GLYPH ".######."
        GLYPH "....##.."
        GLYPH "...##..."
        GLYPH "..##...."
        GLYPH ".######."
        GLYPH "........"

; 7B {
        GLYPH "....###."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH ".###...."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "....###."
        GLYPH "........"

; 7C |
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "...##..."

; 7D }
        GLYPH ".###...."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "....###."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH ".###...."
        GLYPH "........"

; 7E ~
        GLYPH "........"
        GLYPH "........"
        GLYPH ".###..#."
        GLYPH "##.#.##."
        GLYPH "#..###.."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 7F RUB
        GLYPH "##..##.."
        GLYPH "#..##..."
        GLYPH "..##..#."
        GLYPH ".##..##."
        GLYPH "##..##.."
        GLYPH "#..##..."
        GLYPH "..##..#."
        GLYPH "........"
