--- Shows the kernel translation of a buffer beside it, whole or stage by stage.
--- The whole one follows edits, and the cursor is linked both ways.
local panes = require("notional.panes")
local server = require("notional.server")

local M = {}

local namespace = vim.api.nvim_create_namespace("notional.preview")

---@alias notional.Side "source"|"kernel"

---@class notional.Preview
---@field source integer buffer
---@field kernel integer buffer
---@field links table<notional.Side, lsp.Range>[] outer statements first
---@field encoding string

---@param a lsp.Position
---@param b lsp.Position
---@return boolean
local function in_order(a, b)
  return a.line < b.line or a.line == b.line and a.character <= b.character
end

---@param outer lsp.Range
---@param inner lsp.Range
---@return boolean
local function contains(outer, inner)
  return in_order(outer.start, inner.start) and in_order(inner["end"], outer["end"])
end

---@param preview notional.Preview
local function unmark(preview)
  for _, buffer in ipairs(vim.tbl_filter(vim.api.nvim_buf_is_loaded, { preview.source, preview.kernel })) do
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
end

--- Marks what goes with the smallest statement around the cursor, on the other side.
---@param preview notional.Preview
local function follow(preview)
  local here = ({ [preview.source] = "source", [preview.kernel] = "kernel" })[vim.api.nvim_get_current_buf()]
  local there = here == "source" and "kernel" or "source"
  if not here or not vim.api.nvim_buf_is_loaded(preview[there]) then
    return
  end
  unmark(preview)
  local cursor = vim.lsp.util.make_position_params(0, preview.encoding).position
  local smallest
  for _, link in ipairs(preview.links) do
    local range = link[here]
    if contains(range, { start = cursor, ["end"] = cursor }) and contains(smallest or range, range) then
      smallest = range
    end
  end
  local matches = vim.tbl_filter(function(link)
    return vim.deep_equal(link[here], smallest)
  end, preview.links)
  for _, link in ipairs(matches) do
    panes.mark(preview[there], namespace, "NotionalLinked", link[there], preview.encoding)
  end
  if matches[1] then
    panes.reveal(preview[there], matches[1][there].start, preview.encoding)
  end
end

--- Opens the translation of the current buffer.
---@param level? string
function M.kernel(level)
  local source = vim.api.nvim_get_current_buf()
  server.request(source, "notional/kernel", { level = level }, function(first, encoding)
    ---@type notional.Preview
    local preview = { source = source, kernel = panes.open("kernel", first.language), links = {}, encoding = encoding }
    local function show(result)
      if vim.api.nvim_buf_is_loaded(preview.kernel) then
        panes.write(preview.kernel, result.text)
        preview.links = result.links
        follow(preview)
      end
    end
    local group = vim.api.nvim_create_augroup("notional.preview", {})
    local function on(events, buffer, callback)
      vim.api.nvim_create_autocmd(events, { group = group, buffer = buffer, callback = callback })
    end
    on({ "TextChanged", "TextChangedI" }, source, function()
      server.request(source, "notional/kernel", { level = level }, show)
    end)
    on("CursorMoved", nil, function()
      follow(preview)
    end)
    on("BufWipeout", preview.kernel, function()
      unmark(preview)
      vim.api.nvim_del_augroup_by_id(group)
    end)
    show(first)
  end)
end

--- Opens the stages of the procedure at the cursor.
---@param level? string
function M.stages(level)
  local parameters = { level = level, position = server.cursor() }
  server.request(vim.api.nvim_get_current_buf(), "notional/stages", parameters, function(result)
    local parts, before = {}, nil
    local comment = result.language == "oz" and "%%%" or "//"
    for i, stage in ipairs(result.stages) do
      local text = vim.trim(stage.text)
      local words = text:gsub("%s+", " ")
      local heading = ("%s %s%s"):format(comment, i == 1 and "" or (i - 1) .. ". ", stage.name)
      parts[i], before = heading .. (words == before and ": nothing to rewrite" or "\n\n" .. text), words
    end
    panes.write(panes.open("stages", result.language), table.concat(parts, "\n\n"))
  end)
end

return M
