declare X
{Show X+1}
declare Y in
{Show before}
X = 1
declare Z
declare Old = proc {$} {Show {IsDet Z}} end
declare
Z = 5
{Old}

%> before
%> 2
%> false
