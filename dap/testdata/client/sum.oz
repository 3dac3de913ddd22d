declare
fun {Sum Xs A}
   case Xs
   of nil then A
   [] X|Xr then {Sum Xr A+X}
   end
end
Total = {Sum [1 2 3] 0}
{Show Total}
