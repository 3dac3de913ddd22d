% Feed one paragraph at a time: Ctrl+Alt+X.
declare Xs Rest
fun {Double Xs}
   case Xs
   of nil then nil
   [] X|Xr then 2*X|{Double Xr}
   end
end

% The thread waits for Xs, so the Browser shows _.
{Browse thread {Double Xs} end}

Xs = 1|2|Rest

Rest = [3]
