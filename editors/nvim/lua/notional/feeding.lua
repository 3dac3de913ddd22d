--- Feeds pieces of a buffer to its language's top level, which is a debug session
--- that starts with the first feed, and marks the problems that it reports.
local panes = require("notional.panes")
local sessions = require("notional.session")

local M = {}

---@type table<string, notional.Session> by language
local top_levels = {}

---@type table<string, table[]> by language, the pieces that wait for a top level while it starts
local waiting = {}

---@type string? the language that was fed last
local latest

---@param language string
---@return integer namespace of its top level's diagnostics
local function namespace_of(language)
  return vim.api.nvim_create_namespace("notional.feeding." .. language)
end

---@param top_level notional.Session
---@param piece table
local function send(top_level, piece)
  local stop = sessions.stop and sessions.stop.session == top_level and sessions.stop
  -- Whoever feeds again is done with an exception, but may still be stepping.
  if stop and stop.reason == "exception" then
    sessions.move("continue", {})
  elseif stop then
    vim.notify("The top level is stopped: what you fed runs when you continue.")
  end
  top_level:request("notional/feed", piece, sessions.checked())
end

--- Feeds a part of the current buffer.
---@param from integer[] line and byte, both from 1
---@param to integer[] the same, just after the part
local function feed(from, to)
  local buffer = vim.api.nvim_get_current_buf()
  local path = sessions.path_of(buffer)
  if not path then
    return
  end
  local function column(place)
    local before = vim.fn.getline(place[1]):sub(1, place[2] - 1)
    return 1 + vim.fn.strutf16len(before, true)
  end
  local range = { line = from[1], column = column(from), endLine = to[1], endColumn = column(to) }
  local piece = { path = path, text = sessions.text_of(buffer), range = range }
  local language = vim.bo.filetype
  latest = language
  if top_levels[language] then
    send(top_levels[language], piece)
  elseif waiting[language] then
    table.insert(waiting[language], piece)
  else
    local launch = { name = ("Top level (%s)"):format(language), toplevel = true, language = language }
    launch.cwd = vim.fs.dirname(path)
    waiting[language] = sessions.start(launch) and { piece } or nil
  end
end

---@param first integer
---@param last integer
function M.lines(first, last)
  feed({ first, 1 }, { last, vim.fn.col({ last, "$" }) })
end

function M.line()
  M.lines(vim.fn.line("."), vim.fn.line("."))
end

function M.file()
  M.lines(1, vim.fn.line("$"))
end

--- Feeds the lines around the cursor, between blank ones. From a blank line, the paragraph above.
function M.paragraph()
  local last = math.max(1, vim.fn.prevnonblank("."))
  local first = last
  while vim.fn.getline(first - 1):find("%S") do
    first = first - 1
  end
  while vim.fn.getline(first):find("%S") and vim.fn.getline(last + 1):find("%S") do
    last = last + 1
  end
  M.lines(first, last)
end

--- Feeds the selection, and leaves Visual mode.
function M.selection()
  local by_character = vim.fn.mode() == "v"
  vim.cmd.normal({ vim.keycode("<Esc>"), bang = true })
  local first, last = vim.fn.line("'<"), vim.fn.line("'>")
  if not by_character then
    return M.lines(first, last)
  end
  local final = vim.fn.matchstr(vim.fn.getline(last), ".", vim.fn.col("'>") - 1)
  feed({ first, vim.fn.col("'<") }, { last, vim.fn.col("'>") + (vim.o.selection == "exclusive" and 0 or #final) })
end

--- The language that a command is meant for: that of the program being edited, or with none the latest.
---@return string
local function chosen()
  return sessions.language_of(0) or latest or "oz"
end

--- Ends the threads that are running, and keeps the environment.
function M.interrupt()
  local top_level = top_levels[chosen()]
  if top_level then
    top_level:request("notional/interrupt", vim.empty_dict(), sessions.checked())
  end
end

--- Ends the top level. The next feed starts a new one.
function M.halt()
  local language = chosen()
  sessions.terminate(top_levels[language])
  top_levels[language] = nil
  vim.diagnostic.reset(namespace_of(language))
end

---@param problem table as in the event notional/problems
---@param buffer integer
---@return vim.Diagnostic? diagnostic unless the language server has said the same
local function diagnostic_of(problem, buffer)
  local range = sessions.range_of(problem.place)
  local from, to = panes.locate(buffer, range.start, "utf-16"), panes.locate(buffer, range["end"], "utf-16")
  for _, other in ipairs(vim.diagnostic.get(buffer, { lnum = from[1] })) do
    if other.col == from[2] and vim.startswith(other.message, problem.message) then
      return nil
    end
  end
  return {
    lnum = from[1],
    col = from[2],
    end_lnum = to[1],
    end_col = to[2],
    severity = vim.diagnostic.severity[problem.severity == "error" and "ERROR" or "WARN"],
    message = problem.message,
    code = problem.code,
    source = "top level",
  }
end

---@param namespace integer
---@param problems table[]
local function mark(namespace, problems)
  vim.diagnostic.reset(namespace)
  local marks = vim.defaulttable(function()
    return {}
  end)
  for _, problem in ipairs(problems) do
    local buffer = problem.place and sessions.buffer_of(problem.place.source.path)
    if buffer then
      vim.list_extend(marks[buffer], { diagnostic_of(problem, buffer) })
    end
  end
  for buffer, diagnostics in pairs(marks) do
    vim.diagnostic.set(namespace, buffer, diagnostics)
  end
end

---@type notional.Listener
function M.receive(session, event, body)
  local language = session.config.language or "oz"
  if not session.config.toplevel then
    return
  elseif event == "ready" then
    top_levels[language] = session
    for _, piece in ipairs(waiting[language] or {}) do
      send(session, piece)
    end
    waiting[language] = nil
  elseif event == "failed" then
    waiting[language] = nil
  elseif event == "notional/problems" and session == top_levels[language] then
    mark(namespace_of(language), body.problems)
  elseif event == "terminated" and session == top_levels[language] then
    top_levels[language] = nil
    mark(namespace_of(language), {})
  end
end

return M
