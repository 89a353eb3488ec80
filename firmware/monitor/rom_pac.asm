; PP [x]: enters the ROM-PAC at its warm start, or with any argument at its cold start.
        PIN MON_PAC_COMMAND
pac_command:
        call first_argument
        jp restart_pac
