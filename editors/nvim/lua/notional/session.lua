--- Starts debug sessions, in nvim-dap or else in the plugin's own client, and
--- passes their events on to the windows that show them.
local config = require("notional.config")
local nvim_dap = require("notional.nvim_dap")

local M = {}

---@type notional.Session? the session of a program, as against the top level
local program

---@type {session: notional.Session, thread: integer, reason: string}? where the machine has stopped
M.stop = nil

--- The buffer of a file, if it is loaded.
---@param path? string
---@return integer?
function M.buffer_of(path)
  return vim.iter(vim.api.nvim_list_bufs()):find(function(buffer)
    return vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_name(buffer) == path
  end)
end

---@param buffer integer
---@return string
function M.text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n") .. "\n"
end

---@param buffer integer
---@return string? language if the buffer holds a program, and not a preview
function M.language_of(buffer)
  local options = vim.bo[buffer]
  return options.buftype == "" and vim.list_contains({ "oz", "source", "ocaml" }, options.filetype) and options.filetype
    or nil
end

--- The file of a program. The adapter tells programs apart by it, so this asks for a missing one.
---@param buffer integer
---@return string?
function M.path_of(buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  if path ~= "" and M.language_of(buffer) then
    return path
  end
  vim.notify("This buffer is not a program's file. Go to one, or save it, as in :write sum.oz", vim.log.levels.WARN)
end

---@param place table as the adapter sends one
---@return lsp.Range range in UTF-16
function M.range_of(place)
  local start = { line = place.line - 1, character = place.column - 1 }
  return { start = start, ["end"] = { line = place.endLine - 1, character = place.endColumn - 1 } }
end

--- Adds to launch arguments the level that hovers show, and the program as it is in its buffer.
---@param launch table
---@return table
function M.complete(launch)
  local buffer = M.buffer_of(launch.program)
  local unsaved = buffer and (vim.bo[buffer].modified or not vim.uv.fs_stat(launch.program))
  local text = buffer and unsaved and M.text_of(buffer) or nil
  local language = buffer and M.language_of(buffer)
  return vim.tbl_extend("keep", launch, { level = config.options.settings.level, text = text, language = language })
end

--- Returns a receiver that shows a failure, or else calls a function with the answer.
---@param receive? fun(body: table)
---@return notional.Receiver
function M.checked(receive)
  return function(failure, body)
    if failure then
      vim.notify(failure.message, vim.log.levels.WARN)
    elseif receive then
      receive(body or {})
    end
  end
end

---@type notional.Listener
function M.receive(session, event, body)
  if event == "stopped" then
    M.stop = { session = session, thread = body.threadId, reason = body.reason }
  elseif (event == "continued" or event == "terminated") and M.stop and M.stop.session == session then
    M.stop = nil
  end
  if event == "ready" and not session.config.toplevel then
    program = session
  elseif event == "terminated" and program == session then
    program = nil
  end
  for _, module in ipairs({ "notional.feeding", "notional.machine", "notional.output" }) do
    require(module).receive(session, event, body)
  end
end

---@param launch table the arguments
---@return boolean started
function M.start(launch)
  launch = vim.tbl_extend("error", launch, { type = "notional", request = "launch" })
  local binary, problem = config.binary()
  local dap = nvim_dap.module()
  if not binary then
    vim.notify(problem --[[@as string]], vim.log.levels.ERROR)
  elseif dap then
    dap.run(launch, { new = true })
  else
    require("notional.adapter").start(binary, M.complete(launch), M.receive)
  end
  return binary ~= nil
end

---@param session? notional.Session
function M.terminate(session)
  if session then
    session:request("terminate", vim.empty_dict(), M.checked())
  end
end

--- Ends the program that is running, if any.
function M.stop_program()
  M.terminate(program)
end

--- Starts the program in a buffer, in place of the one that is running.
---@param buffer integer
---@param arguments table
function M.launch(buffer, arguments)
  local path = M.path_of(buffer)
  if path then
    M.stop_program()
    M.start(vim.tbl_extend("error", arguments, { name = vim.fs.basename(path), program = path }))
  end
end

--- Without nvim-dap there are no breakpoints, so the program stops at its start.
---@param buffer integer
function M.debug(buffer)
  M.launch(buffer, { stopOnEntry = not nvim_dap.module() })
end

--- Sends a request that moves a stopped machine. Its thread is the default.
---@param command string
---@param arguments table
---@param receive? fun(body: table)
function M.move(command, arguments, receive)
  if not M.stop then
    return vim.notify("No program is stopped. :Notional step starts one.", vim.log.levels.WARN)
  end
  M.stop.session:request(command, vim.tbl_extend("keep", arguments, { threadId = M.stop.thread }), M.checked(receive))
end

--- Takes one machine step, or starts the current buffer's program before its first.
function M.step()
  if M.stop or program and not program.config.noDebug then
    return M.move("stepIn", { granularity = "instruction" })
  end
  M.launch(vim.api.nvim_get_current_buf(), { stopOnEntry = true })
  require("notional.machine").open()
end

function M.back()
  M.move("stepBack", { granularity = "instruction" })
end

return M
