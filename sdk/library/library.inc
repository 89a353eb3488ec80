; Lets a source name the library's routines, and gives the constants that go with them. It writes
; no bytes and may be included twice. docs/library.md lists the routines.

        IFNDEF LIBRARY_INC
LIBRARY_INC             EQU 1

        .include "sorcerer.inc"         ; with the dot, every dialect reads it

LIBRARY_VARIABLES       EQU 0F060h      ; 32 bytes

PLOT_WIDTH              EQU 128
PLOT_HEIGHT             EQU 90

; ---- What read_joystick and read_controls give ----

JOY_LEFT                EQU 01h
JOY_RIGHT               EQU 02h
JOY_UP                  EQU 04h
JOY_DOWN                EQU 08h
JOY_FIRE                EQU 10h

; ---- Keys. The low digit is the row, and the high one the column's mask, with F for 10h. ----

KEY_RUN_STOP            EQU 10h
KEY_GRAPHIC             EQU 20h
KEY_CTRL                EQU 40h
KEY_SHIFT_LOCK          EQU 80h
KEY_SHIFT               EQU 0F0h
KEY_CLEAR               EQU 11h
KEY_REPEAT              EQU 21h
KEY_SPACE               EQU 41h
KEY_SKIP                EQU 81h
KEY_ESC                 EQU 0F1h
KEY_X                   EQU 12h
KEY_Z                   EQU 22h
KEY_A                   EQU 42h
KEY_Q                   EQU 82h
KEY_1                   EQU 0F2h
KEY_C                   EQU 13h
KEY_D                   EQU 23h
KEY_S                   EQU 43h
KEY_W                   EQU 83h
KEY_2                   EQU 0F3h
KEY_F                   EQU 14h
KEY_R                   EQU 24h
KEY_E                   EQU 44h
KEY_4                   EQU 84h
KEY_3                   EQU 0F4h
KEY_B                   EQU 15h
KEY_V                   EQU 25h
KEY_G                   EQU 45h
KEY_T                   EQU 85h
KEY_5                   EQU 0F5h
KEY_M                   EQU 16h
KEY_N                   EQU 26h
KEY_H                   EQU 46h
KEY_Y                   EQU 86h
KEY_6                   EQU 0F6h
KEY_K                   EQU 17h
KEY_I                   EQU 27h
KEY_J                   EQU 47h
KEY_U                   EQU 87h
KEY_7                   EQU 0F7h
KEY_COMMA               EQU 18h
KEY_L                   EQU 28h
KEY_O                   EQU 48h
KEY_9                   EQU 88h
KEY_8                   EQU 0F8h
KEY_SLASH               EQU 19h
KEY_POINT               EQU 29h
KEY_SEMICOLON           EQU 49h
KEY_P                   EQU 89h
KEY_0                   EQU 0F9h
KEY_BACKSLASH           EQU 1Ah
KEY_AT                  EQU 2Ah
KEY_RIGHT_BRACKET       EQU 4Ah
KEY_LEFT_BRACKET        EQU 8Ah
KEY_COLON               EQU 0FAh
KEY_RUB                 EQU 1Bh
KEY_RETURN              EQU 2Bh
KEY_LINE_FEED           EQU 4Bh
KEY_CARET               EQU 8Bh
KEY_MINUS               EQU 0FBh
KEY_PAD_PLUS            EQU 1Ch
KEY_PAD_TIMES           EQU 2Ch
KEY_PAD_DIVIDE          EQU 4Ch
KEY_PAD_MINUS           EQU 8Ch
KEY_PAD_0               EQU 1Dh
KEY_PAD_1               EQU 2Dh
KEY_PAD_4               EQU 4Dh
KEY_PAD_8               EQU 8Dh
KEY_PAD_7               EQU 0FDh
KEY_PAD_POINT           EQU 1Eh
KEY_PAD_2               EQU 2Eh
KEY_PAD_5               EQU 4Eh
KEY_PAD_6               EQU 8Eh
KEY_PAD_9               EQU 0FEh
KEY_PAD_EQUALS          EQU 8Fh
KEY_PAD_3               EQU 0FFh

; ---- Notes, numbered as in MIDI. S is for sharp, and a note less 1 is its flat. ----

NOTE_REST               EQU 1
NOTE_C2                 EQU 36
NOTE_CS2                EQU 37
NOTE_D2                 EQU 38
NOTE_DS2                EQU 39
NOTE_E2                 EQU 40
NOTE_F2                 EQU 41
NOTE_FS2                EQU 42
NOTE_G2                 EQU 43
NOTE_GS2                EQU 44
NOTE_A2                 EQU 45
NOTE_AS2                EQU 46
NOTE_B2                 EQU 47
NOTE_C3                 EQU 48
NOTE_CS3                EQU 49
NOTE_D3                 EQU 50
NOTE_DS3                EQU 51
NOTE_E3                 EQU 52
NOTE_F3                 EQU 53
NOTE_FS3                EQU 54
NOTE_G3                 EQU 55
NOTE_GS3                EQU 56
NOTE_A3                 EQU 57
NOTE_AS3                EQU 58
NOTE_B3                 EQU 59
NOTE_C4                 EQU 60
NOTE_CS4                EQU 61
NOTE_D4                 EQU 62
NOTE_DS4                EQU 63
NOTE_E4                 EQU 64
NOTE_F4                 EQU 65
NOTE_FS4                EQU 66
NOTE_G4                 EQU 67
NOTE_GS4                EQU 68
NOTE_A4                 EQU 69
NOTE_AS4                EQU 70
NOTE_B4                 EQU 71
NOTE_C5                 EQU 72
NOTE_CS5                EQU 73
NOTE_D5                 EQU 74
NOTE_DS5                EQU 75
NOTE_E5                 EQU 76
NOTE_F5                 EQU 77
NOTE_FS5                EQU 78
NOTE_G5                 EQU 79
NOTE_GS5                EQU 80
NOTE_A5                 EQU 81
NOTE_AS5                EQU 82
NOTE_B5                 EQU 83
NOTE_C6                 EQU 84
NOTE_CS6                EQU 85
NOTE_D6                 EQU 86
NOTE_DS6                EQU 87
NOTE_E6                 EQU 88
NOTE_F6                 EQU 89
NOTE_FS6                EQU 90
NOTE_G6                 EQU 91
NOTE_GS6                EQU 92
NOTE_A6                 EQU 93
NOTE_AS6                EQU 94
NOTE_B6                 EQU 95
NOTE_C7                 EQU 96
NOTE_CS7                EQU 97
NOTE_D7                 EQU 98
NOTE_DS7                EQU 99
NOTE_E7                 EQU 100
NOTE_F7                 EQU 101
NOTE_FS7                EQU 102
NOTE_G7                 EQU 103
NOTE_GS7                EQU 104
NOTE_A7                 EQU 105
NOTE_AS7                EQU 106
NOTE_B7                 EQU 107

        ENDIF
