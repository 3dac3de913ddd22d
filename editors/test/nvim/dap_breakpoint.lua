local t = ...
local dap = require("dap")
local function stopped_at(line)
  t.eventually(function()
    assert(dap.session().stopped_thread_id)
    t.equal(dap.session().current_frame.line, line)
  end)
end

t.edit("scale.oz")
t.keys("4G")
dap.toggle_breakpoint()
dap.continue()
stopped_at(4)
vim.cmd("Notional machine")
t.shows("machine", " ys = _\n")
for _, rule in ipairs({ "local", "sequence", "bind" }) do
  vim.cmd("Notional step")
  t.shows("machine", ": " .. rule .. ", next")
end
t.shows("machine", "* ys = u1_2|u2_2\n")
vim.cmd("Notional back")
t.shows("machine", "  ys = _\n")
dap.terminate()
t.shows("machine", "No program is stopped")

-- Breakpoints work in fed code too.
vim.cmd("Notional feed file")
stopped_at(4)
t.shows("machine", " ys = _\n")
