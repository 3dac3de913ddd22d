declare
proc {Halves N ?Lo ?Hi} Lo = N div 2  Hi = N-Lo end
fun {Note X} {Show X} X end
{Show {Halves 9 _ $}}
{Show {Halves 9 $ _}}
{Show {Note 1} + {Note 2} * {Note 3}}
{Show trio({Note a} {Note b} {Note c})}
{Show local T = 4 in T*T end}
{Show (T = 5 in T+T)}
proc {Both ?R} R = both(l r) end
{Show {Both both(_ $)}}
{Show {fun {$ F} fun {$ X} {F {F X}} end end fun {$ X} X*3 end} \= unit}
{Show {{fun {$ F} fun {$ X} {F {F X}} end end fun {$ X} X*3 end} 2}}
{Show {IsProcedure Halves}#{Procedure.arity Note}}

%> 5
%> 4
%> 1
%> 2
%> 3
%> 7
%> a
%> b
%> c
%> trio(a b c)
%> 16
%> 10
%> r
%> true
%> 18
%> true#2
