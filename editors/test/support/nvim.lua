-- Runs the test file that $TEST names, passes it these helpers, and exits.
local t = {}

-- Repeats a check until it raises no error.
function t.eventually(check)
  local passed, problem
  vim.wait(tonumber(vim.env.PATIENCE), function()
    passed, problem = pcall(check)
    return passed
  end, 20)
  assert(passed, problem)
end

function t.equal(got, want)
  assert(vim.deep_equal(got, want), ("got %s, want %s"):format(vim.inspect(got), vim.inspect(want)))
end

function t.text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

-- The buffer of a pane, or of the floating window.
function t.buffer(name)
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    local buffer = vim.api.nvim_win_get_buf(window)
    local floats = vim.api.nvim_win_get_config(window).relative ~= ""
    if name == "float" and floats or vim.api.nvim_buf_get_name(buffer) == "notional://" .. name then
      return buffer
    end
  end
  error("there is no window " .. name)
end

-- Waits until a window has a text.
function t.shows(name, want)
  t.eventually(function()
    local got = t.text(t.buffer(name)) .. "\n"
    assert(got:find(want, 1, true), ("the %s window lacks %q:\n%s"):format(name, want, got))
  end)
end

-- The texts that a highlight group marks in a buffer.
function t.marked(buffer, group)
  local texts = {}
  for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(buffer, -1, 0, -1, { details = true })) do
    if mark[4].hl_group == group then
      local lines = vim.api.nvim_buf_get_text(buffer, mark[2], mark[3], mark[4].end_row, mark[4].end_col, {})
      table.insert(texts, table.concat(lines, "\n"))
    end
  end
  return texts
end

function t.keys(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "mtx", false)
end

-- Edits a file, and waits for the language server.
function t.edit(file)
  vim.cmd.edit(file)
  t.eventually(function()
    assert(vim.lsp.get_clients({ name = "notional", bufnr = 0 })[1].initialized)
  end)
  return vim.api.nvim_get_current_buf()
end

vim.o.columns, vim.o.lines = 160, 50
vim.schedule(function()
  local passed, problem = xpcall(assert(loadfile(vim.env.TEST)), debug.traceback, t)
  -- An error in a callback is only shown.
  if passed and vim.v.errmsg ~= "" then
    passed, problem = false, vim.v.errmsg
  end
  io.stderr:write(passed and "" or "\n" .. problem .. "\n")
  vim.cmd(passed and "quitall!" or "cquit")
end)
