// Factorials, by machine code that calls the BASIC ROM to multiply.
//
//     sorc run examples/multiply.bas --with examples/multiply.asm

poke 260,{low restart}:poke 261,{high restart}
f=usr(1)
poke 260,{low multiply}:poke 261,{high multiply}
for n=1 to 12
  print n;"! =";usr(n)
next
