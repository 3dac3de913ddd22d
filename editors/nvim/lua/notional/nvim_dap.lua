--- Makes Notional known to nvim-dap, if that is installed, and starts sessions in it.
local config = require("notional.config")

local M = {}

local events = { "stopped", "continued", "output", "terminated", "notional/browser", "notional/problems" }

---@type table<notional.Session, integer> how many of a session's first requests have succeeded
local answers = setmetatable({}, { __mode = "k" })

---@return table? dap
function M.module()
  local present, dap = pcall(require, "dap")
  return present and dap or nil
end

--- Adds the text of a buffer that is not saved. nvim-dap has expanded its
--- variables by now, so it leaves a `${` in the program alone.
---@param launch table
---@param proceed fun(launch: table)
local function enrich(launch, proceed)
  proceed(require("notional.session").complete(launch))
end

--- Passes on the same events as the plugin's own client does.
---@param dap table
local function listen(dap)
  local function on(name, listener)
    dap.listeners.after[name].notional = function(session, ...)
      if session.config.type == "notional" then
        listener(session, ...)
      end
    end
  end
  local tell = require("notional.session").receive
  for _, event in ipairs(events) do
    on("event_" .. event, function(session, body)
      tell(session, event, body or {})
    end)
  end
  -- The adapter sends no event for what the client knows.
  for _, request in ipairs({ "continue", "reverseContinue", "next", "stepIn", "stepOut", "stepBack" }) do
    on(request, function(session, failure)
      if not failure then
        tell(session, "continued", {})
      end
    end)
  end
  -- A session is ready when it has been launched and has its breakpoints, in either order.
  for _, request in ipairs({ "launch", "configurationDone" }) do
    on(request, function(session, failure)
      answers[session] = (answers[session] or 0) + (failure and -1 or 1)
      if failure or answers[session] == 2 then
        tell(session, failure and "failed" or "ready", {})
      end
    end)
  end
  on("initialize", function(session)
    session.on_close.notional = vim.schedule_wrap(function()
      tell(session, "terminated", {})
    end)
  end)
end

--- nvim-dap goes to the source when it gets a stop's frames. Whoever steps from
--- the machine's window wants to stay there.
---@param dap table
local function keep_focus(dap)
  local window
  dap.listeners.before.stackTrace.notional = function()
    local in_machine = vim.api.nvim_get_current_buf() == require("notional.panes").find("machine")
    window = in_machine and vim.api.nvim_get_current_win()
  end
  dap.listeners.after.stackTrace.notional = function()
    if window and vim.api.nvim_win_is_valid(window) then
      vim.api.nvim_set_current_win(window)
    end
  end
end

--- Leaves an adapter or configurations of the user's own as they are.
---@param filetype string
function M.register(filetype)
  local dap = M.module()
  if not dap then
    return
  end
  listen(dap)
  keep_focus(dap)
  dap.adapters.notional = dap.adapters.notional
    or function(proceed)
      local binary, problem = config.binary()
      if not binary then
        return vim.notify(problem --[[@as string]], vim.log.levels.ERROR)
      end
      proceed({ type = "executable", command = binary, args = { "dap" }, enrich_config = enrich })
    end
  dap.configurations[filetype] = dap.configurations[filetype]
    or { { type = "notional", request = "launch", name = "Debug this file", program = "${file}" } }
end

return M
