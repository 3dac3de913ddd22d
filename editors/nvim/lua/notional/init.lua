--- The plugin's entry. It works without a call of setup.
local config = require("notional.config")

local M = {}

--- Changes the options.
---@param options? notional.Options
function M.setup(options)
  config.set(options or {})
  require("notional.server").reconfigure()
end

--- Gives a buffer that holds a program its keys, its language server and its debugger.
---@param buffer integer
function M.attach(buffer)
  if vim.bo[buffer].buftype ~= "" then
    return -- a preview or a hover
  end
  if config.options.keys and not config.only_steps(buffer) then
    require("notional.keys").set(buffer)
  end
  require("notional.server").attach(buffer)
  require("notional.nvim_dap").register(vim.bo[buffer].filetype)
end

return M
