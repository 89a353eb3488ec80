" After :make or :make test, the cursor is on the first error.
let current_compiler = "sorc"

setlocal makeprg=make
setlocal errorformat=%f:%l:%c:\ %t%*[a-z]:\ %m,%f:%l:\ %t%*[a-z]:\ %m,%-G%.%#
