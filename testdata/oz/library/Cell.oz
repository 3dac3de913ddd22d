declare
C = {NewCell 1}
{Assign C {Access C}+1}
{Show {Exchange C $ 3}#@C#{IsCell C}#{IsCell 1}} %> 2#3#true#false
{Show (C := 4)#@C} %> 3#4
% An exchange that must wait to bind its result happens only once.
Source
thread {Exchange C !!Source 5} {Show @C} end
{Delay 1}
C := 6
Source = 4 %> 6
thread _ = {Access 1} end %! type-error: Access needs a cell, but got 1
