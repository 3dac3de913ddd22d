declare
fun lazy {From N} N|{From N+1} end
fun lazy {Triple Xs} case Xs of X|Xr then 3*X|{Triple Xr} end end
fun {Total Xs N Acc}
   if N == 0 then Acc else case Xs of X|Xr then {Total Xr N-1 Acc+X} end end
end
{Show {Total {Triple {From 1}} 500000 0}}
%> 375000750000
