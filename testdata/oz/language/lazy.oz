declare
fun lazy {From N} N|{From N+1} end
fun lazy {Keep Xs P}
   case Xs of X|Xr then if {P X} then X|{Keep Xr P} else {Keep Xr P} end end
end
fun lazy {Primes Xs}
   case Xs of X|Xr then X|{Primes {Keep Xr fun {$ Y} Y mod X \= 0 end}} end
end
fun {First Xs N}
   if N =< 0 then nil else case Xs of X|Xr then X|{First Xr N-1} end end
end
{Show {First {Primes {From 2}} 8}}
fun lazy {Loud X} {Show computing(X)} X end
Unused = {Loud 1}
Used = {Loud 2}
{Show {IsDet Used}#{IsNeeded Used}}
{Show Used+Used}
{Show {ByNeed fun {$} 6*7 end}+0}

%> [2 3 5 7 11 13 17 19]
%> false#false
%> computing(2)
%> 4
%> 42
