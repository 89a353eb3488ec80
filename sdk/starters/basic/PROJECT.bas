// PROJECT: guess the number. Lines need no numbers, and these comments cost no memory.

print "PROJECT: I have a number from 1 to 100."
n=int(rnd(1)*100)+1
t=0

@ask:
    input "Your guess";g
    t=t+1
    if g<n then print "Higher.":goto @ask
    if g>n then print "Lower.":goto @ask

print "Right, in";t;"tries."
