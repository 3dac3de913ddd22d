local t = ...
t.edit("scale.oz")
-- What runs is the buffer, and not the file.
vim.fn.setline(12, '{Show Total+1} {System.showInfo "${file}"}')
vim.cmd("Notional run")
t.shows("output", "61\n${file}\n")
