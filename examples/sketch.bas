// Sketch: BASIC with the routine library, and no machine code of its own.
// The pad's arrows or a joystick draw, and Q quits.
//
//     sorc run examples/sketch.bas --with library.inc

k=usr({clear_screen}):k=usr({start_plotting})
for i=0 to 6.2 step .3927
    poke {reg_c},64:poke {reg_b},45
    poke {reg_e},64.5+40*cos(i):poke {reg_d},45.5+38*sin(i)
    k=usr({draw_line})
next
print chr$(17);"Arrows draw, Q quits";
x=4:y=45

@draw:
    poke {reg_c},x:poke {reg_b},y:k=usr({plot})
    k=usr({read_controls})
    x=(x+sgn(k and {JOY_RIGHT})-sgn(k and {JOY_LEFT})) and 127
    y=(y+sgn(k and {JOY_DOWN})-sgn(k and {JOY_UP})) and 127
    if usr({inkey})<>asc("Q") then @draw
print chr$(12);"Goodbye."
