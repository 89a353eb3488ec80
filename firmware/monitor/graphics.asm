; The standard graphics, codes 80-BF. Box lines run along row 4 and column 4.

VERTICAL_LINE MACRO column
        DS GLYPH_ROWS,80h>>column
        ENDM

HORIZONTAL_LINE MACRO row
        DS row,0
        DB 0FFh
        DS GLYPH_ROWS-1-row,0
        ENDM

        PIN MON_GRAPHICS_TABLE
standard_graphics:
        VERTICAL_LINE 0                 ; 80
        VERTICAL_LINE 1                 ; 81
        VERTICAL_LINE 2                 ; 82
        VERTICAL_LINE 3                 ; 83

; 84 disc
        GLYPH "........"
        GLYPH ".######."
        GLYPH "########"
        GLYPH "########"
        GLYPH "########"
        GLYPH "########"
        GLYPH ".######."
        GLYPH "........"

        VERTICAL_LINE 5                 ; 85
        VERTICAL_LINE 6                 ; 86
        VERTICAL_LINE 7                 ; 87

; 88 ring
        GLYPH "........"
        GLYPH ".######."
        GLYPH "##....##"
        GLYPH "#......#"
        GLYPH "#......#"
        GLYPH "##....##"
        GLYPH ".######."
        GLYPH "........"

        HORIZONTAL_LINE 0               ; 89
        HORIZONTAL_LINE 1               ; 8A
        HORIZONTAL_LINE 2               ; 8B
        HORIZONTAL_LINE 3               ; 8C

; 8D pi
        GLYPH "........"
        GLYPH "........"
        GLYPH "########"
        GLYPH "..#..#.."
        GLYPH "..#..#.."
        GLYPH "..#..#.."
        GLYPH ".##..###"
        GLYPH "........"

; 8E diagonal cross
        GLYPH "#......#"
        GLYPH ".#....#."
        GLYPH "..#..#.."
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "..#..#.."
        GLYPH ".#....#."
        GLYPH "#......#"

; 8F rounded corner, top left
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "......##"
        GLYPH ".....#.."
        GLYPH "....#..."
        GLYPH "....#..."

; 90 rounded corner, top right
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "###....."
        GLYPH "...#...."
        GLYPH "....#..."
        GLYPH "....#..."

; 91 top and left edges
        GLYPH "########"
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."

; 92 top and right edges
        GLYPH "########"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"

; 93 triangle, top left
        GLYPH "########"
        GLYPH "#######."
        GLYPH "######.."
        GLYPH "#####..."
        GLYPH "####...."
        GLYPH "###....."
        GLYPH "##......"
        GLYPH "#......."

; 94 triangle, top right
        GLYPH "########"
        GLYPH ".#######"
        GLYPH "..######"
        GLYPH "...#####"
        GLYPH "....####"
        GLYPH ".....###"
        GLYPH "......##"
        GLYPH ".......#"

; 95 quadrant, bottom right
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"

; 96 quadrant, bottom left
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."

        HORIZONTAL_LINE 4               ; 97

; 98 spade
        GLYPH "....#..."
        GLYPH "...###.."
        GLYPH "..#####."
        GLYPH ".#######"
        GLYPH ".#######"
        GLYPH "..#.#.#."
        GLYPH "...###.."
        GLYPH "........"

; 99 heart
        GLYPH "..##.##."
        GLYPH ".#######"
        GLYPH ".#######"
        GLYPH ".#######"
        GLYPH "..#####."
        GLYPH "...###.."
        GLYPH "....#..."
        GLYPH "........"

; 9A rounded corner, bottom left
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH ".....#.."
        GLYPH "......##"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 9B rounded corner, bottom right
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "...#...."
        GLYPH "###....."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; 9C bottom and left edges
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "#......."
        GLYPH "########"

; 9D bottom and right edges
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH ".......#"
        GLYPH "########"

; 9E triangle, bottom left
        GLYPH "#......."
        GLYPH "##......"
        GLYPH "###....."
        GLYPH "####...."
        GLYPH "#####..."
        GLYPH "######.."
        GLYPH "#######."
        GLYPH "########"

; 9F triangle, bottom right
        GLYPH ".......#"
        GLYPH "......##"
        GLYPH ".....###"
        GLYPH "....####"
        GLYPH "...#####"
        GLYPH "..######"
        GLYPH ".#######"
        GLYPH "########"

; A0 quadrant, top right
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; A1 quadrant, top left
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

        VERTICAL_LINE 4                 ; A2

; A3 diamond
        GLYPH "....#..."
        GLYPH "...###.."
        GLYPH "..#####."
        GLYPH ".#######"
        GLYPH "..#####."
        GLYPH "...###.."
        GLYPH "....#..."
        GLYPH "........"

; A4 club
        GLYPH "...###.."
        GLYPH "...###.."
        GLYPH ".##.#.##"
        GLYPH ".#######"
        GLYPH ".##.#.##"
        GLYPH "....#..."
        GLYPH "..#####."
        GLYPH "........"

; A5 quadrants, top left and bottom right
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"

; A6 quadrants, top right and bottom left
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."

; A7 left half
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."
        GLYPH "####...."

; A8 right half
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"
        GLYPH "....####"

; A9 top half
        GLYPH "########"
        GLYPH "########"
        GLYPH "########"
        GLYPH "########"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; AA bottom half
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "########"
        GLYPH "########"
        GLYPH "########"
        GLYPH "########"

; AB rising diagonal
        GLYPH ".......#"
        GLYPH "......#."
        GLYPH ".....#.."
        GLYPH "....#..."
        GLYPH "...#...."
        GLYPH "..#....."
        GLYPH ".#......"
        GLYPH "#......."

; AC falling diagonal
        GLYPH "#......."
        GLYPH ".#......"
        GLYPH "..#....."
        GLYPH "...#...."
        GLYPH "....#..."
        GLYPH ".....#.."
        GLYPH "......#."
        GLYPH ".......#"

; AD box cross
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "########"
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."

        HORIZONTAL_LINE 5               ; AE
        HORIZONTAL_LINE 6               ; AF
        HORIZONTAL_LINE 7               ; B0

; B1 checkerboard
        GLYPH ".#.#.#.#"
        GLYPH "#.#.#.#."
        GLYPH ".#.#.#.#"
        GLYPH "#.#.#.#."
        GLYPH ".#.#.#.#"
        GLYPH "#.#.#.#."
        GLYPH ".#.#.#.#"
        GLYPH "#.#.#.#."

; B2 box tee, up
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "########"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; B3 top bar
        GLYPH "########"
        GLYPH "########"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; B4 box tee, right
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....####"
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."

; B5 checkerboard, left half
        GLYPH ".#.#...."
        GLYPH "#.#....."
        GLYPH ".#.#...."
        GLYPH "#.#....."
        GLYPH ".#.#...."
        GLYPH "#.#....."
        GLYPH ".#.#...."
        GLYPH "#.#....."

; B6 left bar
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"
        GLYPH "##......"

; B7 right bar
        GLYPH "......##"
        GLYPH "......##"
        GLYPH "......##"
        GLYPH "......##"
        GLYPH "......##"
        GLYPH "......##"
        GLYPH "......##"
        GLYPH "......##"

; B8 checkerboard, bottom half
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH ".#.#.#.#"
        GLYPH "#.#.#.#."
        GLYPH ".#.#.#.#"
        GLYPH "#.#.#.#."

; B9 box tee, left
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "#####..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."

; BA bottom bar
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "########"
        GLYPH "########"

; BB box tee, down
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "########"
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."

; BC box corner, top left
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "....####"
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."

; BD box corner, top right
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "#####..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."

; BE box corner, bottom left
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....####"
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

; BF box corner, bottom right
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "....#..."
        GLYPH "#####..."
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"

        ASSERT $ == standard_graphics+USER_GLYPHS-GRAPHIC_GLYPHS
