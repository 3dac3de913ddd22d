declare
fun {Boom} raise boom end end
% Half a value must not be left in the result.
{Show try a|{Boom} catch boom then nil end}  %> nil
fun {Half} 1|{Boom} end
{Show try {Half} catch _ then none end}  %> none

% What the body bound before it raised stays bound.
local A B in
   try A = 1 _ = {Boom} B = 2 catch _ then skip end
   {Show A#B}  %> 1#_
end

try
   try raise first end finally try raise second end catch second then {Show inner} end end
catch E then {Show E} end
%> inner
%> first

{Show try raise f(3) end catch f(N) andthen N > 5 then big [] f(N) then small(N) end}  %> small(3)
{Show try if {IsAtom 1} then a end catch error(kernel(noElse ...) ...) then missing end}  %> missing
{Show try case z of y then a end catch error(kernel(noElse ...) ...) then missing end}  %> missing
