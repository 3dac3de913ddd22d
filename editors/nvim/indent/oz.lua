-- Indents Oz as `notional fmt` does, by asking the language server.
if vim.b.did_indent then
  return
end
vim.b.did_indent = true

vim.bo.indentexpr = "v:lua.require'notional.server'.indent(v:lnum)"
vim.bo.indentkeys = "o,O,!^F,0=end,0=else,0=in,0=of,0=then,0=catch,0=finally,0=define,0=export,0=[]"
vim.b.undo_indent = "setlocal indentexpr< indentkeys<"
