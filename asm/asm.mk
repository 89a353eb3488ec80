# Packing the parser's stack pointers into vector registers costs it more than it saves.
$(BUILD)/obj/gen/asm/syntax/parser.tab.o: TUNING += -fno-tree-vectorize
