-- Sets up a buffer of Oz.
if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = true

vim.bo.commentstring = "% %s"
vim.bo.comments = "s1:/*,mb:*,ex:*/,:%%%,:%%,:%"
vim.bo.expandtab, vim.bo.shiftwidth, vim.bo.softtabstop = true, 3, -1
vim.bo.suffixesadd = ".oz"
vim.b.match_words = [[\<\%(local\|proc\|fun\|if\|case\|for\|try\|raise\|thread\|lock\|class\|meth\|functor\)\>]]
  .. [[:\<\%(else\|elseif\|elsecase\|elseof\|catch\|finally\|define\)\>:\<end\>]]
vim.b.undo_ftplugin = "setlocal commentstring< comments< expandtab< shiftwidth< softtabstop< suffixesadd<"
  .. " | unlet! b:match_words"

require("notional").attach(vim.api.nvim_get_current_buf())
