--- Shows the state of a stopped machine as text, and marks its next statement in the source.
local panes = require("notional.panes")
local sessions = require("notional.session")

local M = {}

local namespace = vim.api.nvim_create_namespace("notional.machine")

---@class notional.Line
---@field text string
---@field group? string its highlight
---@field row? string the name of the store entry that it shows
---@field thread? integer the thread that it belongs to

---@type notional.Line[] what the window shows
local shown = {}

---@type integer? the buffer in which the next statement is marked
local marked

---@param state table
---@return string
local function heading(state)
  local text = ("Step %d"):format(state.step) .. (state.rule and ": " .. state.rule or "")
  return text .. (state.nextRule and ", next: " .. state.nextRule or "")
end

--- Leaves out the middle of a long text, since both its ends tell.
---@param text string
---@return string
local function abbreviate(text)
  local length = vim.fn.strchars(text)
  return length <= 160 and text or vim.fn.strcharpart(text, 0, 90) .. " … " .. vim.fn.strcharpart(text, length - 50)
end

---@param environment {name: string, value: string}[]
---@return string
local function format_environment(environment)
  local bindings = vim.tbl_map(function(binding)
    return binding.name .. " → " .. binding.value
  end, environment)
  return "{" .. table.concat(bindings, ", ") .. "}"
end

---@param state table the answer to notional/state
---@return notional.Line[]
local function lay_out(state)
  local lines = { { text = heading(state), group = "NotionalTitle" } }
  local function add(...)
    vim.list_extend(lines, { ... })
  end
  for _, stack in ipairs(state.stacks) do
    local thread, remark = stack.thread, (stack.remark or "") ~= "" and ", " .. stack.remark or ""
    add({ text = "" }, { text = stack.title .. remark, group = "NotionalTitle", thread = thread })
    for i, entry in ipairs(stack.entries) do
      local is_next = i == 1 and thread == state.nextThread
      add({ text = (is_next and "> " or "  ") .. abbreviate(entry.text), thread = thread })
      if entry.environment then
        add({ text = "    " .. format_environment(entry.environment), group = "NotionalRemark", thread = thread })
      end
    end
  end
  for _, part in ipairs(state.tables) do
    add({ text = "" }, { text = part.title, group = "NotionalTitle" })
    for _, row in ipairs(part.rows) do
      local figure, text = row.figure or {}, row.name .. " = " .. (row.value == "" and "_" or abbreviate(row.value))
      if figure.shape and row.value == "" then
        text = row.name
      end
      text = (row.changed and "* " or "  ") .. text .. (figure.current and "  (current)" or "")
      if not figure.dead then
        add({ text = text, group = row.changed and "NotionalChanged", row = row.name })
      end
    end
  end
  if state.truncated then
    add({ text = "" }, { text = "The state is too large to show whole.", group = "NotionalRemark" })
  end
  return lines
end

---@param lines notional.Line[]
local function draw(lines)
  local buffer = panes.find("machine")
  if not buffer then
    return
  end
  shown = lines
  local texts = vim.tbl_map(function(line)
    return (line.text:gsub("[\r\n]", " "))
  end, lines)
  panes.write(buffer, table.concat(texts, "\n"))
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  for i, line in ipairs(lines) do
    if line.group then
      vim.api.nvim_buf_set_extmark(buffer, namespace, i - 1, 0, { end_col = #line.text, hl_group = line.group })
    end
  end
end

---@param place? table
local function mark(place)
  if marked and vim.api.nvim_buf_is_loaded(marked) then
    vim.api.nvim_buf_clear_namespace(marked, namespace, 0, -1)
  end
  marked = place and sessions.buffer_of(place.source.path)
  if place and marked then
    local range = sessions.range_of(place)
    panes.mark(marked, namespace, "NotionalNext", range, "utf-16")
    panes.reveal(marked, range.start, "utf-16")
  end
end

local function refresh()
  local stop = sessions.stop
  if not stop then
    mark(nil)
    return draw({ { text = "No program is stopped. :Notional step starts one.", group = "NotionalRemark" } })
  end
  stop.session:request("notional/state", vim.empty_dict(), function(failure, state)
    -- The machine may have moved on meanwhile.
    if not failure and sessions.stop == stop then
      mark(state.source)
      draw(lay_out(state))
    end
  end)
end

--- Sends a request about the line under the cursor, if that has the field it needs.
---@param field "row"|"thread"
---@param send fun(value: any)
---@return function
local function at_cursor(field, send)
  return function()
    local value = (shown[vim.fn.line(".")] or {})[field]
    if value then
      send(value)
    end
  end
end

local keys = {
  { "n", "Machine step", sessions.step },
  { "p", "Machine step back", sessions.back },
  { "w", "Who bound this?", at_cursor("row", function(name)
    sessions.move("notional/whoBound", { name = name })
  end) },
  { "t", "Step this thread", at_cursor("thread", function(thread)
    sessions.move("notional/chooseThread", { threadId = thread, step = true })
  end) },
}

function M.open()
  local buffer = panes.open("machine")
  for _, key in ipairs(keys) do
    vim.keymap.set("n", key[1], key[3], { buffer = buffer, desc = key[2] })
  end
  vim.wo[vim.fn.bufwinid(buffer)][0].winbar = "n step   p back   w who bound this   t step this thread"
  refresh()
end

---@type notional.Listener
function M.receive(_, event)
  if event == "stopped" or event == "terminated" then
    refresh()
  end
end

return M
