local t = ...
require("notional").setup({ ocaml = "full" })

-- Each language has a top level of its own, and the same keys.
t.edit("closures.ml")
t.keys([[1G\l]])
t.shows("output", "val k : int = 2")
assert(vim.fn.maparg("<LocalLeader>i", "n"):find("Notional interrupt"))

t.edit("wallet.sjs")
t.keys([[\b]])
t.shows("output", '"too little"')
t.keys([[\h]])

t.edit("closures.ml")
t.keys([[2GVj\r]])
t.shows("output", "val add_k : int -> int")
