% The list pair is built before the recursive call, which is thus a last call.
declare
fun {Scale Xs K}
   case Xs of nil then nil
   [] X|Xr then K*X|{Scale Xr K}
   end
end
{Browse {Scale [1 2 3] 10}}  %> [10 20 30]
