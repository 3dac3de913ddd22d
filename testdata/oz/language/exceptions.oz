declare
fun {Price Item}
   case Item of tea then 3 [] cake then 5 else raise unknown(Item) end end
end
{Show try {Price tea} catch _ then 0 end}
{Show try {Price soup} catch unknown(I) then I end}
try
   try {Show {Price soup}} catch other then {Show wrong} finally {Show cleanup} end
catch unknown(I) then {Show outer(I)} end
{Show try a finally {Show last} end}
fun {Id X} X end
fun {Kind P}
   try {P} none catch error(E ...) then {Label E}#E.1 [] failure(...) then failure end
end
{Show try 1 div {Id 0} catch error(kernel(...) ...) then undefined end}
{Show {Kind proc {$} _ = {Id f(a)}.2 end}}
{Show {Kind proc {$} _ = 1 + {Id 1.0} end}}
{Show {Kind proc {$} {{Id Id} 1 2 3} end}}
{Show {Kind proc {$} {Id 1} = 2 end}}

%> 3
%> soup
%> cleanup
%> outer(soup)
%> last
%> a
%> undefined
%> kernel#'.'
%> kernel#type
%> kernel#arity
%> failure
