--- A small client of the debug adapter, so that running, machine steps and
--- feeding work without nvim-dap. Its sessions look like nvim-dap's.
local M = {}

---@class notional.Session
---@field config table the launch arguments
---@field request fun(self: notional.Session, command: string, arguments: table, receive?: notional.Receiver)

---@alias notional.Receiver fun(failure?: {message: string}, body?: table)
---@alias notional.Listener fun(session: notional.Session, event: string, body: table)

--- Returns a function that takes the stream in pieces, and passes on whole messages.
---@param receive fun(message: table)
---@return fun(piece: string)
local function reader(receive)
  local unread = ""
  return function(piece)
    unread = unread .. piece
    while true do
      local length, start = unread:match("^Content%-Length: (%d+)\r\n\r\n()")
      if not length or #unread < start + length - 1 then
        return
      end
      local text = unread:sub(start, start + length - 1)
      unread = unread:sub(start + length)
      receive(vim.json.decode(text, { luanil = { object = true } }))
    end
  end
end

--- Starts an adapter, and launches in it. Besides the adapter's events, the
--- listener gets "ready" or "failed", and at last always "terminated".
---@param binary string
---@param config table
---@param listener notional.Listener
function M.start(binary, config, listener)
  local session, receivers, sequence = { config = config }, {}, 0
  local process ---@type vim.SystemObj

  function session.request(_, command, arguments, receive)
    if process:is_closing() then
      return
    end
    sequence = sequence + 1
    receivers[sequence] = receive
    arguments = next(arguments) and arguments or vim.empty_dict()
    local text = vim.json.encode({ seq = sequence, type = "request", command = command, arguments = arguments })
    process:write(("Content-Length: %d\r\n\r\n%s"):format(#text, text))
  end

  local read = reader(vim.schedule_wrap(function(message)
    if message.type == "response" then
      local receive = receivers[message.request_seq]
      receivers[message.request_seq] = nil
      if receive then
        receive(not message.success and message or nil, message.body)
      end
    elseif message.event == "terminated" then
      session:request("disconnect", {})
    else
      listener(session, message.event, message.body or {})
    end
  end))

  process = vim.system({ binary, "dap" }, {
    stdin = true,
    stdout = function(_, piece)
      read(piece or "")
    end,
  }, vim.schedule_wrap(function()
    listener(session, "terminated", {})
  end))

  session:request("initialize", { adapterID = "notional", clientID = "neovim" }, function()
    session:request("launch", config, function(failure)
      if failure then
        vim.notify(failure.message, vim.log.levels.ERROR)
        session:request("disconnect", {})
      end
      listener(session, failure and "failed" or "ready", {})
    end)
    session:request("configurationDone", {})
  end)
end

return M
