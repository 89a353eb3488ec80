// PROJECT: BASIC asks, and machine code fills a row of the screen.
// A name in braces is a symbol of PROJECT.asm.

poke 260,{low fill_row}:poke 261,{high fill_row}
print "PROJECT: draws a row of any character."

@ask:
    input "Which one";c$
    if c$="" then end
    poke {filler},asc(c$)
    x=usr(0)
    c$=""
    goto @ask
