local t = ...
vim.cmd.edit("highlighting.oz")
local code, checked = 0, 0
for number, line in ipairs(vim.fn.getline(1, "$")) do
  local first, after, group = line:match("^%% *()%^+() %S+ (%S+)")
  code = group and code or number
  for column = first or 1, (after or 1) - 1 do
    local byte = vim.fn.byteidx(vim.fn.getline(code), column - 1) + 1
    t.equal({ line, vim.fn.synIDattr(vim.fn.synID(code, byte, 1), "name") }, { line, group })
    checked = checked + 1
  end
end
assert(checked > 0)
