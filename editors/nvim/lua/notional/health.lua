--- The report of :checkhealth notional.
local config = require("notional.config")

local M = {}

local function check_binary()
  local binary, problem = config.binary()
  if not binary then
    return vim.health.error(problem --[[@as string]])
  end
  local result = vim.system({ binary, "--version" }, { text = true }):wait(10000)
  if result.code == 0 and result.stdout:match("^notional") then
    vim.health.ok(("%s: %s"):format(binary, vim.trim(result.stdout)))
  else
    vim.health.error(binary .. " does not answer --version as notional does", vim.trim(result.stderr or ""))
  end
end

function M.check()
  vim.health.start("Notional")
  if vim.fn.has("nvim-0.10") == 0 then
    return vim.health.error("The plugin needs Neovim 0.10 or later")
  end
  check_binary()
  if #vim.lsp.get_clients({ name = "notional" }) > 0 then
    vim.health.ok("The language server is running")
  else
    vim.health.info("The language server is not running: it starts with the first program")
  end
  if require("notional.nvim_dap").module() then
    vim.health.ok("nvim-dap is installed")
  else
    vim.health.warn("nvim-dap is not installed", "Breakpoints and source steps need it. All else works without it.")
  end
end

return M
