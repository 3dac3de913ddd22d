local t = ...
local namespace = vim.api.nvim_create_namespace("notional.feeding.oz")
local buffer = t.edit("feed.oz")
local function marks(line)
  return vim.tbl_map(function(diagnostic)
    return diagnostic.code
  end, vim.diagnostic.get(buffer, { lnum = line - 1, namespace = namespace }))
end
local function browser_is(want)
  t.eventually(function()
    t.equal(t.text(t.buffer("browser")), want)
  end)
end

-- The second feed comes while the top level is still starting.
t.keys([[3G\p9G\l]])
browser_is("_")
t.keys([[11G\l]])
browser_is("2|4|_")

t.keys([[13G\l]])
t.eventually(function()
  t.equal(marks(13), { "blocked" })
end)
vim.cmd("14Notional feed")
t.shows("output", "went\n")
t.eventually(function()
  t.equal(marks(13), {})
end)

-- A runaway feed ends, and the environment stays.
t.keys([[16G\l\i12G\l]])
browser_is("[2 4 6]")
t.keys([[17G0f{vf}\r]])
browser_is("[2 4 6]\npart")

-- An exception is marked, and does not hold up the next feed.
vim.fn.append("$", { "Rest = nil", "{Show onwards}" })
t.keys([[18G\l]])
t.eventually(function()
  t.equal(#marks(18), 1)
  assert(not package.loaded.dap or require("dap").session().current_frame)
end)
t.keys([[19G\l]])
t.shows("output", "onwards\n")

t.keys([[\h12G\l]])
t.shows("output", "Rest is not declared")
