%? slow
declare
fun {Count N Acc} if N == 0 then Acc else {Count N-1 Acc+1} end end
fun {Upto I N} if I > N then nil else I|{Upto I+1 N} end end
fun {Total Xs} case Xs of nil then 0 [] X|Xr then X+{Total Xr} end end
fun {Product N} if N == 0 then 1 else N*{Product N-1} end end
{Show {Count 3000000 0}}
{Show {Total {Upto 1 500000}}}
{Show {Upto 1 300000} == {Upto 1 300000}}
{Show {Product 30}}

%> 3000000
%> 125000250000
%> true
%> 265252859812191058636308480000000
