# VS Code and Vim colour as a comment just what the assembler skips.
source "$(dirname "$0")/../support/lib.sh"
need_program vim perl
cp -R "$ROOT/editor/vim" .

# Each `halt` is in a comment, and no `nop` is.
cat >a.asm <<'END'
*= 100h \ nop
 nop ; halt
 nop // halt
* halt
  * halt
# halt
 /* halt */ nop
 nop /* halt
 halt */
 db 2*3/1,#10 \ nop
 db "/* ; //" \ nop
END
sorc asm a.asm -o a.bin
expect_equal "$(hex a.bin)" 00000000000610002F2A203B202F2F00
wanted=$(grep -oE 'nop|halt' a.asm | sed 's/nop/code/; s/halt/comment/' | xargs)

# As in VS Code, the earliest match wins, and of those the first pattern.
perl -MJSON::PP -e '
    local $/;
    my $grammar = decode_json(<STDIN>);
    open my $file, "<", "a.asm";
    my $text = <$file>;
    my $any = join "|", map {
        ($_->{name} =~ /^comment/ ? "(?<comment>" : "(?:") . ($_->{match} // "$_->{begin}(?s:.*?)$_->{end}") . ")"
    } @{$grammar->{patterns}};
    while ($text =~ /$any/gm) {
        my ($kind, $match) = (defined $+{comment} ? "comment" : "code", $&);
        print "$kind\n" for $match =~ /nop|halt/g;
    }' <"$ROOT/editor/vscode/syntaxes/sorcasm.json" >said
expect_equal "$(xargs <said)" "$wanted"

cat >look.vim <<'END'
set filetype=sorcasm
let kinds = []
call cursor(1, 1)
while search('nop\|halt', 'W')
  call add(kinds, synIDattr(synID(line('.'), col('.'), 1), 'name') == 'sorcasmComment' ? 'comment' : 'code')
endwhile
call writefile(kinds, 'said')
END
rm said
vim -Nes -i NONE -u NONE --cmd 'set rtp^=vim' --cmd 'syntax on' a.asm -S look.vim -c 'qa!' >/dev/null 2>&1 || true
expect_equal "$(xargs <said)" "$wanted"
