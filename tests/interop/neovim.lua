-- The steps of neovim_test.sh. A failure makes Neovim exit with 1.

---@param what string
---@param holds fun(): boolean
local function wait_for(what, holds)
  assert(vim.wait(20000, holds, 20), "waited in vain for " .. what)
end

local function steps()
  wait_for("the hints", function()
    local hints = vim.lsp.inlay_hint.get({ bufnr = 0 })
    return #hints == 3 and hints[1].inlay_hint.label == "7 T"
  end)
  assert(#vim.diagnostic.get(0) == 0, "the include is not understood through its source")

  vim.cmd("normal! ggfZxp")
  wait_for("the error", function()
    return #vim.diagnostic.get(0) == 1
  end)
  local found = vim.diagnostic.get(0)[1]
  local word = vim.fn.getline(1):sub(found.col + 1, found.end_col)
  assert(word == "SIEZ" and found.message:find("did you mean 'SIZE'"), vim.inspect(found))

  vim.lsp.buf.code_action({ apply = true })
  wait_for("the quick fix", function()
    return #vim.diagnostic.get(0) == 0
  end)

  vim.cmd("normal! ggfZ")
  vim.lsp.buf.rename("WIDTH")
  wait_for("the rename", function()
    return vim.fn.getline(1):find("WIDTH") ~= nil
  end)
  vim.cmd("silent wall")
end

local ok, why = pcall(steps)
io.stderr:write(ok and "" or why .. "\n")
vim.cmd(ok and "qall" or "cquit")
