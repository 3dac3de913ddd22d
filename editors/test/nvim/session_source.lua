local t = ...

vim.cmd.edit("site.js")
t.equal(vim.bo.filetype, "javascript")
t.edit("course.js")
t.eventually(function()
  t.equal(vim.diagnostic.get(0)[1].code, "var")
end)

t.edit("wallet.sjs")
t.equal(vim.bo.filetype, "source")
vim.cmd("Notional step")
t.shows("machine", "Step 0, next: block")
vim.cmd("Notional change")
t.shows("machine", "Step 1: block")
vim.cmd("Notional change")
t.shows("machine", "* E1 = {make_wallet → F1, pay → unassigned")
vim.cmd("Notional back")
t.shows("machine", "> assign make_wallet")
vim.cmd("Notional change back")
t.shows("machine", "Step 1: block")

vim.cmd("Notional stages")
t.shows("stages", "// 1. ")
