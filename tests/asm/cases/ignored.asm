	title Sam's game: part 1
	subttl 'Start'
	name ('game')
	page 60
	.list
	.z80
	cpu z80
	aseg
	public start
	.globl start
	extrn unused
	device zxspectrum48
	.format "PRG"
start:	ret
	savebin "game.bin", start, 1
	end start
	.end
