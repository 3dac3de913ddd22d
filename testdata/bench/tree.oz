declare
fun {Insert T K}
   case T of leaf then node(key:K left:leaf right:leaf)
   [] node(key:J left:L right:R) then
      if K < J then node(key:J left:{Insert L K} right:R)
      else node(key:J left:L right:{Insert R K}) end
   end
end
fun {Height T}
   case T of leaf then 0 [] node(left:L right:R ...) then 1+{Max {Height L} {Height R}} end
end
fun {Fill N Seed T}
   if N == 0 then T else {Fill N-1 (Seed*48271) mod 2147483647 {Insert T Seed}} end
end
{Show {Height {Fill 200000 1 leaf}}}
%> 47
