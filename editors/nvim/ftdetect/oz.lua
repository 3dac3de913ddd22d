vim.filetype.add({ extension = { oz = "oz" } })
