-- Sets up a buffer of Source.
if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = true

vim.bo.commentstring = "// %s"
vim.bo.expandtab, vim.bo.shiftwidth, vim.bo.softtabstop = true, 4, -1
vim.b.undo_ftplugin = "setlocal commentstring< expandtab< shiftwidth< softtabstop<"

require("notional").attach(vim.api.nvim_get_current_buf())
