; The tokens that code refers to by name. keywords.asm lists them all.

FIRST_TOKEN             EQU 80h
TOKEN_FOR               EQU 81h
TOKEN_DATA              EQU 83h
TOKEN_GOTO              EQU 89h
TOKEN_GOSUB             EQU 8Dh
TOKEN_REM               EQU 8Fh
TOKEN_PRINT             EQU 97h
TOKEN_CLOAD             EQU 9Bh
TOKEN_CSAVE             EQU 9Ch
TOKEN_TAB               EQU 9Eh         ; the first that is no statement
TOKEN_TO                EQU 9Fh
TOKEN_FN                EQU 0A0h
TOKEN_SPC               EQU 0A1h
TOKEN_THEN              EQU 0A2h
TOKEN_NOT               EQU 0A3h
TOKEN_STEP              EQU 0A4h
TOKEN_PLUS              EQU 0A5h        ; the first operator
TOKEN_MINUS             EQU 0A6h
TOKEN_GREATER           EQU 0ACh        ; the first comparison
TOKEN_EQUAL             EQU 0ADh
TOKEN_SGN               EQU 0AFh        ; the first function
TOKEN_LEFT              EQU 0C4h        ; the first function of several arguments
END_OF_TOKENS           EQU 0C7h
