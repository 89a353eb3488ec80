// Canyon: fly up a narrowing canyon and pick up the gems. Z steers left, and X right.
//
//     sorc run examples/canyon.bas --with examples/canyon.asm
//     sorc basic examples/canyon.bas --with examples/canyon.asm -o canyon.wav
//
// BASIC keeps the rules. The machine code scrolls the screen and reads the keys.
//
//     L  the canyon's left edge     X  the ship's column    S  the score
//     W  its width                  D  the way it bends     B  the best score

poke 260,{low advance}:poke 261,{high advance}
sr={signed ship_row}:tr={signed top_row}

print chr$(12)
print tab(20);"╭──────────────────────╮"
print tab(20);"│     ♦  CANYON  ♦     │"
print tab(20);"╰──────────────────────╯"
print
print tab(20);"Z steers left, X right."
print
print tab(20);:input "RETURN to fly";a$

@start:
    l=20:w=24:x=32:d=0:s=0:a$=""
    print chr$(12);
    poke {gap_left},l:poke {gap_width},w
    for i=1 to 28:k=usr(0):next
    gosub @show_score

@fly:
    gosub @bend
    poke sr+x,32:k=usr(0)
    x=x+peek({steering})-1
    k=peek(sr+x):poke sr+x,{ship}
    if rnd(1)<.1 then poke tr+l+int(rnd(1)*w),{gem}
    if k=32 then @fly
    if k<>{gem} then @crash
    s=s+10:gosub @show_score
    goto @fly

@crash:
    poke sr+x,{wreck}
    if s>b then b=s
    gosub @show_score
    input "   CRASHED! Again (Y/N)";a$
    if a$="Y" or a$="y" then @start
    print chr$(12);"Your best:";b
    end

// Shapes the next row of the canyon.
@bend:
    if rnd(1)<.15 then d=int(rnd(1)*3)-1
    if l+d<2 or l+d+w>62 then d=-d
    if rnd(1)<.03 and w>6 then w=w-1
    l=l+d
    poke {gap_left},l:poke {gap_width},w
    return

@show_score:
    print chr$(17);" ♦";s;"  Best";b;
    return
