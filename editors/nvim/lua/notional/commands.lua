--- The subcommands of :Notional.
local feeding = require("notional.feeding")
local preview = require("notional.preview")
local sessions = require("notional.session")

local M = {}

---@class notional.Command
---@field run fun(argument: string?, call: table)
---@field choices? string[] what the argument can be
---@field number? string what the argument is, if it is a number

local levels = { "book", "strict" }

---@type table<string, notional.Command>
local commands = {
  kernel = { run = preview.kernel, choices = levels },
  stages = { run = preview.stages, choices = levels },
  run = {
    run = function()
      sessions.launch(vim.api.nvim_get_current_buf(), { noDebug = true })
    end,
  },
  debug = {
    run = function()
      sessions.debug(vim.api.nvim_get_current_buf())
    end,
  },
  stop = { run = sessions.stop_program },
  step = { run = sessions.step },
  back = { run = sessions.back },
  change = {
    choices = { "back" },
    run = function(direction)
      sessions.move("notional/nextChange", { backward = direction == "back" })
    end,
  },
  ["goto"] = {
    number = "a step",
    run = function(step)
      sessions.move("notional/goToStep", { step = tonumber(step) })
    end,
  },
  thread = {
    number = "a thread",
    run = function(thread)
      sessions.move("notional/chooseThread", { threadId = tonumber(thread), step = true })
    end,
  },
  stepping = {
    choices = { "source", "machine" },
    run = function(stepping)
      sessions.move("notional/setStepping", { stepping = stepping }, function(body)
        vim.notify(("The step keys now take %s steps."):format(body.stepping))
      end)
    end,
  },
  machine = { run = require("notional.machine").open },
  feed = {
    choices = { "line", "paragraph", "file" },
    run = function(piece, call)
      if piece then
        return feeding[piece]()
      end
      feeding.lines(call.line1, call.line2)
    end,
  },
  interrupt = { run = feeding.interrupt },
  halt = { run = feeding.halt },
}

---@return string[]
local function names()
  local list = vim.tbl_keys(commands)
  table.sort(list)
  return list
end

---@param name string
---@param argument? string
---@return string? problem
local function misuse(name, argument)
  local command = commands[name]
  if not command then
    return ("Notional has no command %s: it has %s"):format(name, table.concat(names(), ", "))
  elseif command.number then
    return not (argument or ""):match("^%d+$") and ("%s takes the number of %s"):format(name, command.number) or nil
  elseif argument and not vim.list_contains(command.choices or {}, argument) then
    return ("%s takes %s"):format(name, command.choices and table.concat(command.choices, " or ") or "no argument")
  end
end

---@param call table what Neovim passes to a user command
function M.run(call)
  local name, argument = call.fargs[1], call.fargs[2] and table.concat(call.fargs, " ", 2)
  local problem = misuse(name, argument)
  if problem then
    return vim.notify(problem, vim.log.levels.WARN)
  end
  commands[name].run(argument, call)
end

---@param prefix string
---@param line string
---@return string[]
function M.complete(prefix, line)
  local name = line:match("%s(%S+)%s+%S*$")
  local words = name and (commands[name] and commands[name].choices or {}) or names()
  return vim.tbl_filter(function(word)
    return vim.startswith(word, prefix)
  end, words)
end

return M
