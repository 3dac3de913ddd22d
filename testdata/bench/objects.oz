declare
class Counter
   attr n:0
   meth init skip end
   meth add(K) n := (@n+K) mod 1000003 end
   meth get($) @n end
end
C = {New Counter init}
for I in 1..5000000 do {C add(I)} end
{Show {C get($)}}
%> 105
