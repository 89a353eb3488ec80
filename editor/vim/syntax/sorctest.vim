" Test scripts for sorc.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax keyword sorctestStatement program test cases case set poke dpoke call run type tape disk limit uncheck expect
syntax keyword sorctestStatement hold release joystick feed parallel watch
syntax keyword sorctestKeyword with until for not at memory variable transcript screen printer picture file error cycles stack_depth
syntax keyword sorctestKeyword frame frames pitch serial input output after worst gap visits to left right up down fire none
syntax match sorctestNumber /\<\d[0-9a-z]*\>\|\$\x\+\>/
syntax match sorctestString /"\([^"\\]\|\\.\)*"/
syntax match sorctestComment /;.*\|^\s*#.*\|#\s.*/

highlight default link sorctestKeyword Type
highlight default link sorctestStatement Statement
highlight default link sorctestNumber Number
highlight default link sorctestString String
highlight default link sorctestComment Comment

let b:current_syntax = "sorctest"
