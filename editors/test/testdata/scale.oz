declare
fun {Scale Xs K}
   case Xs of nil then nil
   [] X|Xr then K*X|{Scale Xr K}
   end
end
Ys
Total
in
Ys = {Scale [1 2 3] 10}
Total = {FoldL Ys Number.'+' 0}
{Show Total}
