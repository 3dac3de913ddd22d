% Feed one paragraph at a time, with Ctrl+Alt+X.
declare Xs Rest
fun {Double Xs}
   case Xs
   of nil then nil
   [] X|Xr then 2*X|{Double Xr}
   end
end

% The thread waits for Xs, so the Browser shows an unbound variable.
{Browse thread {Double Xs} end}

Xs = 1|2|Rest

Rest = [3]
