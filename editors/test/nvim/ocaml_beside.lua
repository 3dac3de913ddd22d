local t = ...
require("notional").setup({ ocaml = "stepping" })
local function offers(buffer)
  local capabilities = vim.lsp.get_clients({ name = "notional", bufnr = buffer })[1].server_capabilities
  return { hover = not not capabilities.hoverProvider, rename = not not capabilities.renameProvider }
end
t.equal(offers(t.edit("closures.ml")), { hover = true, rename = false })
t.equal(offers(t.edit("scale.oz")), { hover = true, rename = true })
