% Computed atoms are the same however many there are.
%? slow
declare
fun {Named N} {VirtualString.toAtom a#N} end
D = {NewDictionary}
for N in 1..100000 do D.{Named N} := N end
{Show D.a1#D.a100000#D.{Named 99999}}
{Show {Named 99999} == {Named 99999}}
{Show {Named 99999} == {Named 99998}}
%> 1#100000#99999
%> true
%> false
