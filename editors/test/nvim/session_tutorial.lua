-- Follows docs/tutorial.md, whose programs are in the course's folder.
local t = ...
local source = t.edit("double.oz")
vim.cmd("Notional run")
t.shows("output", "42")

vim.cmd.only()
vim.cmd("Notional step")
t.shows("machine", "Step 0")
t.keys("<C-W>l")
for step = 1, 6 do
  t.keys("n")
  t.shows("machine", "Step " .. step)
end
t.shows("machine", "> R=2*X\n    {X → x, R → u1}")
t.shows("machine", "u1 = _")
t.keys("n")
t.shows("machine", "* u1 = 40")
t.keys("p")
t.shows("machine", "u1 = _")
vim.cmd("Notional stop")
t.shows("machine", "No program is stopped")

vim.api.nvim_set_current_win(vim.fn.bufwinid(source))
t.edit("wait.oz")
t.keys([[gg\p]])
t.shows("browser", "_")
t.keys([[G\p]])
t.shows("browser", "42")
