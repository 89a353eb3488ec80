" Z80 assembly, as sorc reads it.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax keyword sorcasmMnemonic adc add and bit call ccf cp cpd cpdr cpi cpir cpl daa dec
syntax keyword sorcasmMnemonic di djnz ei ex exx halt im in inc ind indr ini inir jp
syntax keyword sorcasmMnemonic jr ld ldd lddr ldi ldir neg nop or otdr otir out outd outi
syntax keyword sorcasmMnemonic pop push res ret reti retn rl rla rlc rlca rld rr rra rrc
syntax keyword sorcasmMnemonic rrca rrd rst sbc scf set sla sll sra srl sub xor
syntax keyword sorcasmDirective equ defl org phase dephase align end db defb byte dm defm ascii text
syntax keyword sorcasmDirective dw defw word dd dc dz asciz ds defs block fill storage glyph incbin incpack picture glyphs sprites
syntax keyword sorcasmDirective struct ends include if ifdef ifndef ifb ifnb elseif else endif macro rept irp
syntax keyword sorcasmDirective irpc endm endr exitm local define proc endp module endmodule assert error warning display
syntax keyword sorcasmDirective tapename tapetype z80 aseg
syntax keyword sorcasmRegister a b c d e h l i r af bc de hl ix
syntax keyword sorcasmRegister iy sp ixh ixl iyh iyl nz z nc po pe p m
syntax keyword sorcasmOperator high low mod shl shr not eq ne lt le gt ge
syntax match sorcasmLabel /^\.\=[a-z_@?][a-z0-9_.@?$]*:\=/
syntax match sorcasmNumber /\<\d[0-9a-z]*\>\|[$#]\x\+\>\|%[01]\+\>/
syntax match sorcasmString /"\([^"\\]\|\\.\)*"\|\(af\)\@2<!'[^']*'/
syntax match sorcasmComment ";.*\|//.*\|^\s*\*\(\s*=\)\@!.*\|^\s*#\s.*"
syntax region sorcasmComment start="/\*" end="\*/"

highlight default link sorcasmMnemonic Statement
highlight default link sorcasmDirective PreProc
highlight default link sorcasmRegister Type
highlight default link sorcasmLabel Function
highlight default link sorcasmOperator Operator
highlight default link sorcasmNumber Number
highlight default link sorcasmString String
highlight default link sorcasmComment Comment

let b:current_syntax = "sorcasm"
