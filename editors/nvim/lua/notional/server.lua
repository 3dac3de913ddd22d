--- Connects buffers to the language server, through Neovim's own client.
local config = require("notional.config")

local M = {}

--- The commands of the server's code lenses. The cursor is on the lens when one runs.
local lenses = {
  ["notional.run"] = function(command)
    require("notional.session").launch(vim.uri_to_bufnr(command.arguments[1]), { noDebug = true })
  end,
  ["notional.debug"] = function(command)
    require("notional.session").debug(vim.uri_to_bufnr(command.arguments[1]))
  end,
  ["notional.showKernel"] = function()
    require("notional.preview").kernel()
  end,
}

--- Leaves to ocaml-lsp what that does too.
---@param client vim.lsp.Client
local function keep_to_stepping(client)
  for name in pairs(client.server_capabilities) do
    if name:find("Provider$") and name ~= "hoverProvider" and name ~= "codeLensProvider" then
      client.server_capabilities[name] = nil
    end
  end
end

---@param buffer integer
function M.attach(buffer)
  if vim.api.nvim_buf_get_name(buffer) == "" then
    -- The server tells documents apart by their names.
    vim.api.nvim_create_autocmd({ "BufFilePost", "BufWritePost" }, {
      buffer = buffer,
      once = true,
      callback = function()
        M.attach(buffer)
      end,
    })
    return
  end
  local binary, problem = config.binary()
  if not binary then
    vim.notify_once(problem --[[@as string]], vim.log.levels.WARN)
    return
  end
  local beside = config.only_steps(buffer)
  vim.lsp.start({
    name = "notional",
    cmd = { binary, "lsp" },
    root_dir = vim.fs.root(buffer, ".git") or vim.fn.getcwd(),
    init_options = { commands = vim.tbl_keys(lenses) },
    settings = { notional = config.options.settings },
    commands = lenses,
    on_init = beside and keep_to_stepping or nil,
    handlers = beside and { ["textDocument/publishDiagnostics"] = function() end } or nil,
  }, {
    bufnr = buffer,
    reuse_client = function(client, wanted)
      local running = client.config
      return running.name == wanted.name and running.root_dir == wanted.root_dir and running.on_init == wanted.on_init
    end,
  })
end

--- Calls a method of a client, which takes the client itself only from Neovim 0.11 on.
---@param client vim.lsp.Client
---@param method string
local function call(client, method, ...)
  if vim.fn.has("nvim-0.11") == 1 then
    return client[method](client, ...)
  end
  return client[method](...)
end

--- Passes changed options on to the servers that are running.
function M.reconfigure()
  for _, client in ipairs(vim.lsp.get_clients({ name = "notional" })) do
    client.settings.notional = config.options.settings
    call(client, "notify", "workspace/didChangeConfiguration", { settings = client.settings })
  end
end

---@param buffer integer
---@return vim.lsp.Client?
local function client_of(buffer)
  return vim.lsp.get_clients({ name = "notional", bufnr = buffer })[1]
end

--- Sends a request about a buffer. A failure is shown to the user.
---@param buffer integer
---@param method string
---@param parameters table without textDocument
---@param receive fun(result: table, encoding: string)
function M.request(buffer, method, parameters, receive)
  local client = client_of(buffer)
  if not client then
    vim.notify("Notional's language server is not attached here: see :checkhealth notional", vim.log.levels.WARN)
    return
  end
  parameters.textDocument = { uri = vim.uri_from_bufnr(buffer) }
  call(client, "request", method, parameters, function(failure, result)
    if failure then
      vim.notify(failure.message, vim.log.levels.ERROR)
    else
      receive(result, client.offset_encoding)
    end
  end, buffer)
end

---@return lsp.Position? cursor in the current window, as the server counts
function M.cursor()
  local client = client_of(vim.api.nvim_get_current_buf())
  return client and vim.lsp.util.make_position_params(0, client.offset_encoding).position
end

--- The 'indentexpr' of the current buffer.
---@param line integer
---@return integer width or -1 to leave the line as it is
function M.indent(line)
  local buffer = vim.api.nvim_get_current_buf()
  local client = client_of(buffer)
  local start = { line = line - 1, character = 0 }
  local options = { tabSize = vim.bo.tabstop, insertSpaces = true }
  local parameters = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, options = options }
  local method = "textDocument/onTypeFormatting"
  if vim.fn.mode() == "i" or vim.fn.getline(line) == "" then
    parameters.position, parameters.ch = start, "\n"
  else
    -- The server hears of what = changes only at the end, so it must not go by the lines above.
    method, parameters.range = "textDocument/rangeFormatting", { start = start, ["end"] = start }
  end
  local response = client and call(client, "request_sync", method, parameters, 2000, buffer)
  for _, edit in ipairs(response and response.result or {}) do
    if edit.range.start.line == line - 1 and edit.range.start.character == 0 then
      return #edit.newText
    end
  end
  return -1
end

return M
