--- Shows what a program prints, and the Browser, whose lines change as values grow.
local panes = require("notional.panes")

local M = {}

--- The most lines of output that are kept.
local most_lines = 10000

---@param text string
local function append(text)
  local buffer = panes.open("output")
  local last = vim.api.nvim_buf_get_lines(buffer, -2, -1, true)[1]
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, -2, -1, true, vim.split(last .. text, "\r?\n"))
  vim.api.nvim_buf_set_lines(buffer, 0, math.max(0, vim.api.nvim_buf_line_count(buffer) - most_lines), true, {})
  vim.bo[buffer].modifiable = false
  panes.reveal(buffer, { line = most_lines, character = 0 }, "utf-8")
end

---@param browsed {lines: string[], omitted: integer}
local function browse(browsed)
  local buffer = #browsed.lines > 0 and panes.open("browser", "oz") or panes.find("browser")
  if buffer then
    local omitted = browsed.omitted > 0 and ("%% %d earlier lines are left out\n"):format(browsed.omitted) or ""
    panes.write(buffer, omitted .. table.concat(browsed.lines, "\n"))
    panes.reveal(buffer, { line = #browsed.lines, character = 0 }, "utf-8")
  end
end

---@type notional.Listener
function M.receive(_, event, body)
  if event == "output" and body.category ~= "telemetry" then
    append(body.output)
  elseif event == "notional/browser" then
    browse(body)
  end
end

return M
