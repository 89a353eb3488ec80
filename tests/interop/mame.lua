-- Runs inside MAME: does the steps that mame.sh has left in `mame.steps`, a frame at a time.
local SCREEN_START, COLUMNS, ROWS = 0xF080, 64, 30
local FRAMES_PER_SECOND = 60
local KEYBOARD_READY_FRAME = 240 -- keys posted sooner are lost

local machine = manager.machine
local memory = machine.devices[":maincpu"].spaces["program"]
local frame = 0

local function screen_text()
    local lines = {}
    for row = 0, ROWS - 1 do
        local first = SCREEN_START + row * COLUMNS
        lines[#lines + 1] = memory:read_range(first, first + COLUMNS - 1, 8)
            :gsub("[^ -~]", function(code) return string.format("{$%02X}", code:byte()) end)
            :gsub(" +$", "") .. "\n"
    end
    return table.concat(lines)
end

local function write_file(name, contents)
    local file = assert(io.open(name, "wb"))
    file:write(contents)
    file:close()
end

local function wait_for(condition)
    while not condition() do coroutine.yield() end
end

local actions = {
    record = function(unit)
        machine.cassettes[":cassette" .. unit]:record()
    end,
    type = function(text)
        wait_for(function() return frame >= KEYBOARD_READY_FRAME end)
        machine.natkeyboard:post((text:gsub("\\n", "\r")))
        wait_for(function() return not machine.natkeyboard.is_posting end)
    end,
    ["until"] = function(text)
        local lines = text:gsub("\\n", "\n")
        wait_for(function() return frame % 6 == 0 and screen_text():find(lines, 1, true) end)
    end,
    wait = function(seconds)
        local last = frame + tonumber(seconds) * FRAMES_PER_SECOND
        wait_for(function() return frame >= last end)
    end,
}

local current_step
local steps = coroutine.wrap(function()
    for line in io.lines("mame.steps") do
        current_step = line
        local name, argument = line:match("^(%a+) (.*)$")
        actions[name](argument)
    end
    return true
end)

local finished = false
emu.register_frame_done(function()
    if finished then return end
    frame = frame + 1
    local healthy, outcome = pcall(steps)
    if not healthy then
        print("stuck at '" .. current_step .. "': " .. outcome)
    elseif outcome then
        write_file("mame.done", "")
    elseif frame >= tonumber(os.getenv("MAME_SECONDS")) * FRAMES_PER_SECOND then
        print("stuck at '" .. current_step .. "'")
    else
        return
    end
    finished = true
    write_file("mame.memory", memory:read_range(0, 0xFFFF, 8))
    write_file("mame.screen", screen_text())
    machine:exit()
end)
