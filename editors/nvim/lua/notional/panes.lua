--- The plugin's read-only windows, and the marking of ranges in any buffer.
local M = {}

---@type table<string, integer> the buffer of each pane
local buffers = {}

---@param name string
---@return integer? buffer if the pane is open
function M.find(name)
  local buffer = buffers[name]
  return buffer and vim.api.nvim_buf_is_loaded(buffer) and buffer or nil
end

--- Shows a pane, and leaves the cursor where it is. Panes share a column at the right.
---@param name string
---@param filetype? string
---@return integer buffer
function M.open(name, filetype)
  local buffer = M.find(name)
  if not buffer then
    buffer = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_name(buffer, "notional://" .. name)
    vim.bo[buffer].bufhidden, vim.bo[buffer].modifiable = "wipe", false
    vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = buffer, desc = "Close" })
    buffers[name] = buffer
  end
  if vim.fn.bufwinid(buffer) == -1 then
    local place = { split = "right", win = -1 }
    for other in pairs(buffers) do
      local window = vim.fn.bufwinid(M.find(other) or -1)
      place = window ~= -1 and { split = "below", win = window } or place
    end
    local options = vim.wo[vim.api.nvim_open_win(buffer, false, place)][0]
    options.number, options.relativenumber, options.signcolumn, options.spell = false, false, "no", false
    options.linebreak, options.breakindent, options.breakindentopt = true, true, "shift:4"
  end
  if filetype and vim.bo[buffer].filetype ~= filetype then
    vim.bo[buffer].filetype = filetype
  end
  return buffer
end

--- Replaces the text of a pane.
---@param buffer integer
---@param text string
function M.write(buffer, text)
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(text:gsub("\n$", ""), "\r?\n"))
  vim.bo[buffer].modifiable = false
end

--- Turns a position of a protocol into a row and a byte, within the buffer as it is now.
---@param buffer integer
---@param position lsp.Position
---@param encoding string
---@return integer[] row_and_byte both from 0
function M.locate(buffer, position, encoding)
  local row = math.min(position.line, vim.api.nvim_buf_line_count(buffer) - 1)
  local text = vim.api.nvim_buf_get_lines(buffer, row, row + 1, true)[1]
  local byte = encoding == "utf-8" and position.character
    or vim.fn.byteidxcomp(text, position.character, encoding == "utf-16")
  return { row, byte < 0 and #text or math.min(byte, #text) }
end

--- Highlights a range, until its namespace is cleared.
---@param buffer integer
---@param namespace integer
---@param group string
---@param range lsp.Range
---@param encoding string
function M.mark(buffer, namespace, group, range, encoding)
  local from, to = M.locate(buffer, range.start, encoding), M.locate(buffer, range["end"], encoding)
  local extent = { end_row = to[1], end_col = to[2], hl_group = group }
  vim.api.nvim_buf_set_extmark(buffer, namespace, from[1], from[2], extent)
end

--- Moves the cursor of a window that shows a buffer, if there is one.
---@param buffer integer
---@param position lsp.Position
---@param encoding string
function M.reveal(buffer, position, encoding)
  local window = vim.fn.bufwinid(buffer)
  if window ~= -1 then
    local place = M.locate(buffer, position, encoding)
    vim.api.nvim_win_set_cursor(window, { place[1] + 1, place[2] })
  end
end

return M
