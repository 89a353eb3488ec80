; options: --dialect devpac
	ORG	1000H
LOOP	JR	LOOP
