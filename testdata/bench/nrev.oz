declare
fun {App Xs Ys} case Xs of nil then Ys [] X|Xr then X|{App Xr Ys} end end
fun {Rev Xs} case Xs of nil then nil [] X|Xr then {App {Rev Xr} [X]} end end
fun {Again N Xs} if N == 0 then Xs.1 else {Again N-1 {Rev Xs}} end end
{Show {Again 201 {List.number 1 500 1}}}
%> 500
