# Packing the parser's spans and values into vector registers costs it more than it saves.
$(BUILD)/obj/gen/basic/check/parser.tab.o: TUNING += -fno-tree-vectorize
