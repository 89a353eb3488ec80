source "$(dirname "$0")/../support/lib.sh"

printf 'start:\tEQU 0100h\nhl: EQU 0x00000107\nx.y: EQU 200h\nn: EQU -0001h\n' >"$SEEDS/ours"
printf 'DEF _main 0x100\nDEF l__CODE 0x9\nLOAD a.ihx\n' >"$SEEDS/noi"
printf 'main = $0107 ; addr, public\nN = $0200 ; const, local\n' >"$SEEDS/z88dk"
printf 'ASxxxx Linker\n     00000100  _main     game\n' >"$SEEDS/map"
