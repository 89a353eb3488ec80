# Vim knows a starter project's files, colours them, and jumps to an error.
source "$(dirname "$0")/../support/lib.sh"
need_program vim
sorc new --kind mixed game >/dev/null
cp -R "$ROOT/editor/vim" .
cd game

# vim_says FILE COMMAND EXPRESSION
vim_says() {
    vim -Nes -i NONE -u NONE --cmd 'set rtp^=../vim' --cmd 'syntax on' "$1" \
        -c "$2" -c "call writefile([$3], 'said')" -c 'qa!' >/dev/null 2>&1 || true
    cat said
}
group='synIDattr(synID(line("."), col("."), 1), "name")'
expect_equal "$(vim_says game.asm 'call search("jp fill")' "$group")" sorcasmMnemonic
expect_equal "$(vim_says game.asm 'call search("BASIC")' "$group")" sorcasmComment
expect_equal "$(vim_says game.bas 'call search("@ask")' "$group")" sorcbasicLabel
expect_equal "$(vim_says game.bas 'call search("asc(")' "$group")" sorcbasicFunction
expect_equal "$(vim_says game.test 'call search("expect")' "$group")" sorctestStatement

sed -i '11s/.*/        ld a,nowhere/' game.asm
expect_equal "$(vim_says game.bas 'silent make' 'expand("%") . ":" . line(".") . ":" . col(".")')" game.asm:11:14
