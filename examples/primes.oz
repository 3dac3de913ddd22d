% An endless lazy list, of which only the part that is needed is computed.
declare
fun lazy {From N} N|{From N+1} end
fun lazy {Without Xs K}
   case Xs of X|Xr then
      if X mod K == 0 then {Without Xr K} else X|{Without Xr K} end
   end
end
fun lazy {Sieve Xs}
   case Xs of X|Xr then X|{Sieve {Without Xr X}} end
end
Primes = {Sieve {From 2}}
{Browse {List.take Primes 6}}  %> [2 3 5 7 11 13]
{Browse Primes}  %> 2|3|5|7|11|13|_
