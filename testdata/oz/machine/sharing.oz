% Values that are exponentially larger as trees, or cyclic, compare quickly.
declare
fun {Doubled N} if N == 0 then leaf else T = {Doubled N-1} in node(T T) end end
{Show {Doubled 200} == {Doubled 200}}  %> true
{Doubled 200} = {Doubled 200}
local A B in
   A = f(A A 1)
   B = f(f(B B 1) B 1)
   {Show A == B}  %> true
   {Show A == f(A A 2)}  %> false
end
