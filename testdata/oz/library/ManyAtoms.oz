% Computed atoms are the same however many there are.
%? slow
declare
fun {Named N} {VirtualString.toAtom a#N} end
D = {NewDictionary}
for N in 1..300000 do D.{Named N} := N end
{Show D.a1#D.a300000#D.{Named 299999}}
{Show {Named 299999} == {Named 299999}}
{Show {Named 299999} == {Named 299998}}
%> 1#300000#299999
%> true
%> false
