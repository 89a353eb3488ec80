; PP [x]: enters the ROM-PAC at its warm start, or with any argument at its cold start.
        PIN MON_PAC_COMMAND
pac_command:
        call first_argument
        jp restart_pac

; Enters the ROM-PAC at its warm start, with every register as it is.
        PIN MON_ENTER_PAC
        jp PAC_WARM_START
