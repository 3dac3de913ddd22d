local t = ...
local function offers(file)
  local capabilities = vim.lsp.get_clients({ name = "notional", bufnr = t.edit(file) })[1].server_capabilities
  local keys = vim.fn.maparg("<LocalLeader>l", "n") ~= ""
  return { hover = not not capabilities.hoverProvider, rename = not not capabilities.renameProvider, keys = keys }
end
local all, stepping = { hover = true, rename = true, keys = true }, { hover = true, rename = false, keys = false }

-- A program of that name on PATH stands for ocaml-lsp.
vim.fn.writefile({}, "ocamllsp")
vim.fn.setfperm("ocamllsp", "rwx------")
vim.env.PATH = vim.fn.getcwd() .. ":" .. vim.env.PATH
t.equal(offers("auto.ml"), stepping)
t.equal(offers("scale.oz"), all)

require("notional").setup({ ocaml = "full" })
t.equal(offers("full.ml"), all)

vim.fn.delete("ocamllsp")
require("notional").setup({ ocaml = "stepping" })
t.equal(offers("stepping.ml"), stepping)
