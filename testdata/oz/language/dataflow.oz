declare A B C
thread C = A+B end
thread B = A*2 end
A = 5
{Wait C}
{Show C}
declare
fun {Produce I N} if I > N then nil else I|{Produce I+1 N} end end
fun {Squares Xs} case Xs of nil then nil [] X|Xr then X*X|{Squares Xr} end end
Total = thread {FoldL thread {Squares thread {Produce 1 1000} end} end Number.'+' 0} end
{Wait Total}
{Show Total}
declare Later
thread {Later 7} end
Later = Show

%> 15
%> 333833500
%> 7
