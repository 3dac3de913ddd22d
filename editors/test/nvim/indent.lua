local t = ...
local buffer = t.edit("new.oz")
t.keys("ideclare<CR>fun {F Xs}<CR>case Xs<CR>of nil then<CR>0<CR>[] _|Xr then<CR>1+{F Xr}<CR>end<CR>end<Esc>")
local want = [[
declare
fun {F Xs}
   case Xs
   of nil then
      0
   [] _|Xr then
      1+{F Xr}
   end
end]]
t.equal(t.text(buffer), want)
t.keys("gg<G<Ggg=G")
t.equal(t.text(buffer), want)
