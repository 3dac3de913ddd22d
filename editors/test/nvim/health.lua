local t = ...
local function report()
  vim.cmd("checkhealth notional")
  return t.text(0)
end
assert(report():find("OK [^\n]*/notional: notional version"), t.text(0))
require("notional").setup({ path = "/nowhere/notional" })
assert(report():find("ERROR Cannot find the program /nowhere/notional"), t.text(0))
