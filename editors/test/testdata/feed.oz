declare Xs Rest Go
fun {Double Xs}
   case Xs of nil then nil
   [] X|Xr then 2*X|{Double Xr}
   end
end
proc {Spin} {Spin} end

{Browse thread {Double Xs} end}

Xs = 1|2|Rest
Rest = [3]
{Wait Go} {Show went}
Go = unit
% The next line never ends.
{Spin}
/* é😀 */ {Browse part} {Browse whole}
