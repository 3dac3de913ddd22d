local t = ...
local source = t.edit("scale.oz")
local function move(keys)
  t.keys(keys)
  vim.cmd.doautocmd("CursorMoved")
end

vim.cmd("Notional kernel")
t.shows("kernel", "proc {Scale Xs K R}")
local kernel = t.buffer("kernel")
t.equal(vim.bo[kernel].filetype, "oz")
move("4G18|")
t.equal(t.marked(kernel, "NotionalLinked"), { "U1=K*X" })
move("<C-W>l/{Scale Xr<CR>")
t.equal(t.marked(source, "NotionalLinked"), { "{Scale Xr K}" })

t.keys("<C-W>h:%s/Scale/Times/g<CR>")
vim.cmd.doautocmd("TextChanged")
t.shows("kernel", "proc {Times Xs K R}")

t.keys("3G:Notional stages strict<CR>")
t.shows("stages", "%%% 1. Function to procedure")
t.shows("stages", "%%% 2. Declarations: nothing to rewrite\n\n%%% 3.")
t.shows("stages", "Number.'*'")
