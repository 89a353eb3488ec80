# The pages of the manual that hover quotes.
$(eval $(call embed,manual_assembler,docs/assembler.md))
$(eval $(call embed,manual_monitor,docs/monitor.md))
$(eval $(call embed,manual_basic_routines,docs/basic-routines.md))
$(eval $(call embed,manual_basic,docs/basic-language.md))
$(eval $(call embed,manual_testing,docs/testing.md))
$(eval $(call embed,manual_testing_games,docs/testing-games.md))
