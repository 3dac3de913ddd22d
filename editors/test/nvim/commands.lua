local t = ...
t.edit("scale.oz")
local said
vim.notify = function(message)
  said = message
end
for command, want in pairs({
  ["fly"] = "^Notional has no command fly: it has back, ",
  ["kernel loose"] = "^kernel takes book or strict$",
  ["goto end"] = "^goto takes the number of a step$",
  ["halt now"] = "^halt takes no argument$",
  ["back"] = "^No program is stopped",
}) do
  vim.cmd("Notional " .. command)
  assert(said:find(want), said)
end
t.equal(vim.fn.getcompletion("Notional ste", "cmdline"), { "step", "stepping" })
t.equal(vim.fn.getcompletion("Notional feed p", "cmdline"), { "paragraph" })

-- The help page has an entry for each command.
-- Its tags are kept, for users with no plugin manager: `:helptags` rewrites them.
for _, name in ipairs(vim.fn.getcompletion("Notional ", "cmdline")) do
  vim.cmd.help(":Notional-" .. name)
  assert(vim.fn.getline("."):find("*:Notional-" .. name .. "*", 1, true), name)
end
