" Other tools use these extensions too, so a file is ours only if it, or the Makefile beside it,
" says so.
function! s:Claim(type) abort
  let makefile = expand('%:p:h') . '/Makefile'
  let lines = getline(1, 50) + (filereadable(makefile) ? readfile(makefile, '', 50) : [])
  if match(lines, '\c\<sorc\(erer\)\=\>') >= 0
    let &l:filetype = a:type
    compiler sorc
  endif
endfunction

autocmd BufRead,BufNewFile *.asm,*.inc,*.z80 call s:Claim('sorcasm')
autocmd BufRead,BufNewFile *.bas call s:Claim('sorcbasic')
autocmd BufRead,BufNewFile *.test call s:Claim('sorctest')
