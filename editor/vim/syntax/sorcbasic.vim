" Exidy BASIC, as sorc reads it. As in BASIC itself, a keyword counts even inside a name.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax match sorcbasicStatement /RESTORE\|RETURN\|INPUT\|GOSUB\|PRINT\|CLEAR\|CLOAD\|CSAVE\|NEXT/
syntax match sorcbasicStatement /READ\|GOTO\|STOP\|NULL\|WAIT\|POKE\|CONT\|LIST\|THEN/
syntax match sorcbasicStatement /STEP\|END\|FOR\|BYE\|DIM\|LET\|RUN\|OUT\|DEF/
syntax match sorcbasicStatement /NEW\|NOT\|AND\|IF\|ON\|TO\|OR\|FN/
syntax match sorcbasicFunction /RIGHT\$\|LEFT\$\|STR\$\|CHR\$\|MID\$\|PEEK\|TAB\|SPC\|SGN/
syntax match sorcbasicFunction /INT\|ABS\|USR\|FRE\|INP\|POS\|SQR\|RND\|LOG/
syntax match sorcbasicFunction /EXP\|COS\|SIN\|TAN\|ATN\|LEN\|VAL\|ASC/
syntax match sorcbasicNumber /\d\+\.\=\d*\|\.\d\+/
syntax match sorcbasicLabel /^\s*\d\+\|@\w\+/
syntax match sorcbasicSymbol /{[^}]*}/
syntax match sorcbasicString /"[^"]*"\=/
syntax match sorcbasicData /DATA\("[^"]*"\=\|[^:"]\)*/
syntax match sorcbasicDirective /^\s*#.*/
syntax match sorcbasicComment /REM.*\|\/\/.*/

highlight default link sorcbasicSymbol Special
highlight default link sorcbasicData Constant
highlight default link sorcbasicDirective PreProc
highlight default link sorcbasicStatement Statement
highlight default link sorcbasicFunction Function
highlight default link sorcbasicNumber Number
highlight default link sorcbasicLabel Label
highlight default link sorcbasicString String
highlight default link sorcbasicComment Comment

let b:current_syntax = "sorcbasic"
