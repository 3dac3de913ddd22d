--- The keys of a buffer that holds a program.
local M = {}

--- Each has the key of Oz's Emacs mode, which only some terminals can send, and one that all can.
--- Neovim's own plugin for OCaml takes c, s and t after <LocalLeader>.
local keys = {
  { "n", "<LocalLeader>l", "<C-.><C-l>", "<Cmd>Notional feed line<CR>" },
  { "x", "<LocalLeader>r", "<C-.><C-r>", "<Cmd>lua require('notional.feeding').selection()<CR>" },
  { "n", "<LocalLeader>p", "<C-M-x>", "<Cmd>Notional feed paragraph<CR>" },
  { "n", "<LocalLeader>b", "<C-.><C-b>", "<Cmd>Notional feed file<CR>" },
  { "n", "<LocalLeader>i", "<C-.><C-c>", "<Cmd>Notional interrupt<CR>" },
  { "n", "<LocalLeader>h", "<C-.>h", "<Cmd>Notional halt<CR>" },
}

---@param buffer integer
function M.set(buffer)
  for _, key in ipairs(keys) do
    vim.keymap.set(key[1], key[2], key[4], { buffer = buffer })
    vim.keymap.set(key[1], key[3], key[4], { buffer = buffer })
  end
end

return M
