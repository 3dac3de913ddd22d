-- Defines :Notional. Nothing else is loaded until it is needed.
if vim.g.loaded_notional then
  return
end
vim.g.loaded_notional = true

vim.api.nvim_create_user_command("Notional", function(call)
  require("notional.commands").run(call)
end, {
  desc = "Translate, step and feed programs",
  nargs = "+",
  range = true,
  complete = function(prefix, line)
    return require("notional.commands").complete(prefix, line)
  end,
})

for name, group in pairs({
  NotionalLinked = "Visual",
  NotionalNext = "Visual",
  NotionalChanged = "DiffAdd",
  NotionalTitle = "Title",
  NotionalRemark = "Comment",
}) do
  vim.api.nvim_set_hl(0, name, { link = group, default = true })
end
