; The keywords in token order, each with bit 7 set on its first character.

INITIAL         EQU 80h

        PIN BASIC_KEYWORDS
keywords:
        DB INITIAL+'E',"ND"             ; 80
        DB INITIAL+'F',"OR"
        DB INITIAL+'N',"EXT"
        DB INITIAL+'D',"ATA"
        DB INITIAL+'B',"YE"
        DB INITIAL+'I',"NPUT"
        DB INITIAL+'D',"IM"
        DB INITIAL+'R',"EAD"
        DB INITIAL+'L',"ET"             ; 88
        DB INITIAL+'G',"OTO"
        DB INITIAL+'R',"UN"
        DB INITIAL+'I',"F"
        DB INITIAL+'R',"ESTORE"
        DB INITIAL+'G',"OSUB"
        DB INITIAL+'R',"ETURN"
        DB INITIAL+'R',"EM"
        DB INITIAL+'S',"TOP"            ; 90
        DB INITIAL+'O',"UT"
        DB INITIAL+'O',"N"
        DB INITIAL+'N',"ULL"
        DB INITIAL+'W',"AIT"
        DB INITIAL+'D',"EF"
        DB INITIAL+'P',"OKE"
        DB INITIAL+'P',"RINT"
        DB INITIAL+'C',"ONT"            ; 98
        DB INITIAL+'L',"IST"
        DB INITIAL+'C',"LEAR"
        DB INITIAL+'C',"LOAD"
        DB INITIAL+'C',"SAVE"
        DB INITIAL+'N',"EW"
        DB INITIAL+'T',"AB("
        DB INITIAL+'T',"O"
        DB INITIAL+'F',"N"              ; A0
        DB INITIAL+'S',"PC("
        DB INITIAL+'T',"HEN"
        DB INITIAL+'N',"OT"
        DB INITIAL+'S',"TEP"
        DB INITIAL+'+'
        DB INITIAL+'-'
        DB INITIAL+'*'
        DB INITIAL+'/'                  ; A8
        DB INITIAL+'^'
        DB INITIAL+'A',"ND"
        DB INITIAL+'O',"R"
        DB INITIAL+'>'
        DB INITIAL+'='
        DB INITIAL+'<'
        DB INITIAL+'S',"GN"
        DB INITIAL+'I',"NT"             ; B0
        DB INITIAL+'A',"BS"
        DB INITIAL+'U',"SR"
        DB INITIAL+'F',"RE"
        DB INITIAL+'I',"NP"
        DB INITIAL+'P',"OS"
        DB INITIAL+'S',"QR"
        DB INITIAL+'R',"ND"
        DB INITIAL+'L',"OG"             ; B8
        DB INITIAL+'E',"XP"
        DB INITIAL+'C',"OS"
        DB INITIAL+'S',"IN"
        DB INITIAL+'T',"AN"
        DB INITIAL+'A',"TN"
        DB INITIAL+'P',"EEK"
        DB INITIAL+'L',"EN"
        DB INITIAL+'S',"TR$"            ; C0
        DB INITIAL+'V',"AL"
        DB INITIAL+'A',"SC"
        DB INITIAL+'C',"HR$"
        DB INITIAL+'L',"EFT$"
        DB INITIAL+'R',"IGHT$"
        DB INITIAL+'M',"ID$"
        DB INITIAL                      ; ends the table
