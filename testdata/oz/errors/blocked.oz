declare Width Tail Agent
fun {Id X} X end
thread {Wait Agent} end
{Show {Id Width}+1}  %! blocked: line 4 waits for the value of {Id Width}
declare
if Width then skip end  %! blocked: line 6 waits for Width
declare Xs = 1|Tail
{ForAll Xs Show}  %! blocked: waits for an unbound part of Xs
%> 1
declare View = !!Tail in
View = 1  %! blocked: waits for View
