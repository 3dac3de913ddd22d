declare
fun {Upto I N} if I > N then nil else I|{Upto I+1 N} end end
fun {Without Xs K}
   case Xs of nil then nil
   [] X|Xr then if X mod K == 0 then {Without Xr K} else X|{Without Xr K} end
   end
end
fun {Sieve Xs}
   case Xs of nil then nil [] X|Xr then X|{Sieve thread {Without Xr X} end} end
end
{Show {Length {Sieve thread {Upto 2 40000} end}}}
%> 4203
