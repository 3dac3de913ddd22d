% The sum of a list, by recursion.
declare
fun {Sum Xs}
   case Xs of nil then 0
   [] X|Xr then X+{Sum Xr}
   end
end
{Browse {Sum [1 2]}}  %> 3
