-- Adds Notional to a buffer of OCaml. Neovim's own plugin sets the options, so b:did_ftplugin is left to that.
require("notional").attach(vim.api.nvim_get_current_buf())
