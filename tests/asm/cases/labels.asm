plain:	db plain
bare	db bare
	indented: db indented
double:: db double
alone
	db alone
first: second: db first, second
tight:db tight
	loose db loose
a?b@c$d_e.f: db a?b@c$d_e.f
größe:	db größe
ld a,1
ret
db 1
