source "$(dirname "$0")/../support/lib.sh"

# Turns each line, a command and its arguments, into a request.
as_requests() {
    awk '{ command = $1; $1 = ""
           printf "{\"seq\":%d,\"type\":\"request\",\"command\":\"%s\",\"arguments\":{%s}}\n", NR, command, $0 }'
}

split -l 4 - part <<'END'
setBreakpoints "source":{"path":"/fuzz.asm"},"breakpoints":[{"line":9,"condition":"b>1","hitCondition":">=1"},{"line":3,"logMessage":"b {b:x}"}]
setBreakpoints "source":{"path":"/fuzz.bas"},"breakpoints":[{"line":4,"hitCondition":"%2"},{"line":2,"logMessage":"{N$} {A(I)}"}]
continue "threadId":1
stackTrace "startFrame":0,"levels":9
setFunctionBreakpoints "breakpoints":[{"name":"sub"},{"name":"40"}]
setInstructionBreakpoints "breakpoints":[{"instructionReference":"0x100","offset":3}]
continue
reverseContinue
dataBreakpointInfo "name":"room","variablesReference":3
dataBreakpointInfo "name":"A(1)","bytes":2
setDataBreakpoints "breakpoints":[{"dataId":"*symbol.room","accessType":"readWrite"},{"dataId":"=I"},{"dataId":"port 254"}]
continue
stepIn "granularity":"instruction"
next
stepOut
stepBack
next
variables "variablesReference":4,"format":{"hex":true}
setVariable "variablesReference":4,"name":"N$","value":"\"AB\""
variables "variablesReference":131072,"start":1,"count":2
scopes "frameId":1
variables "variablesReference":3
variables "variablesReference":5
setVariable "variablesReference":1,"name":"pc","value":"sub"
next
setExpression "expression":"Z$","value":"N$"
setExpression "expression":"dpeek(441)","value":"65535"
setExpression "expression":"Q","value":"1"
evaluate "expression":"room","context":"hover"
evaluate "expression":"last-write room","context":"repl"
evaluate "expression":"type A\\n","context":"repl"
completions "text":"1+s","column":4,"line":1
readMemory "memoryReference":"0xFFF0","offset":-1,"count":99
writeMemory "memoryReference":"256","data":"dgA=","allowPartial":true
disassemble "memoryReference":"0x103","instructionOffset":-9,"instructionCount":20
continue
setExceptionBreakpoints "filters":["end"]
restart "arguments":{"program":"a.bas","args":["--check"]}
pause
cancel "requestId":6
loadedSources
source "sourceReference":1
terminate
disconnect
END
for part in part*; do
    for kind in asm bas; do
        printf '%s\n' 'initialize "linesStartAt1":true,"supportsInvalidatedEvent":true' \
            "launch \"program\":\"a.$kind\",\"stopOnEntry\":true" configurationDone |
            cat - "$part" | as_requests >"$SEEDS/$part.$kind"
    done
done
printf '!Content-Length: 9\r\n!\r\n!{}\n{}\n' >"$SEEDS/headers"
printf '!Content-Length: 99999999\r\n!\r\n!{"command":"a","b":[{}],"seq":1}\n{"seq":2,"c":"\\"\n' >"$SEEDS/unreadable"
