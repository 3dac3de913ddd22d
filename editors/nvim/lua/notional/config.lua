--- The user's options, and the binary that they lead to.
local M = {}

---@class notional.Options
---@field path? string the notional program
---@field keys? boolean whether to map the keys for feeding
---@field ocaml? "auto"|"full"|"stepping" with stepping, all else in OCaml files is left to ocaml-lsp
---@field settings? table the language server's settings

---@type notional.Options
local defaults = { path = "notional", keys = true, ocaml = "auto", settings = { level = "book" } }

M.options = defaults

---@param options notional.Options
function M.set(options)
  M.options = vim.tbl_deep_extend("force", defaults, options)
end

--- Whether all but stepping is left to ocaml-lsp in a buffer.
---@param buffer integer
---@return boolean
function M.only_steps(buffer)
  local mode = M.options.ocaml
  return vim.bo[buffer].filetype == "ocaml"
    and (mode == "stepping" or mode == "auto" and vim.fn.executable("ocamllsp") == 1)
end

---@return string? path
---@return string? problem why there is none
function M.binary()
  local path = vim.fn.exepath(vim.fs.normalize(M.options.path))
  if path ~= "" then
    return path
  end
  return nil,
    ("Cannot find the program %s. Run `go install ./cmd/notional` in Notional's checkout and put Go's bin folder "
      .. "on PATH, or give the path in require('notional').setup({ path = ... })."):format(M.options.path)
end

return M
