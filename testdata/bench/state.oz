% Cells, an array, a dictionary, floats and exceptions, in nested loops.
declare
Composite = {NewArray 2 1000000 false}
Endings = {NewDictionary}
Harmonic = {NewCell 0.0}
for I in 2..1000000 do
   if {Not Composite.I} then
      for J in 2*I..1000000;I do Composite.J := true end
      Endings.(I mod 10) := {Dictionary.condGet Endings I mod 10 0}+1
   end
   Harmonic := @Harmonic+try if I mod 4 == 0 then raise skipped end else 1.0/{IntToFloat I} end catch skipped then 0.0 end
end
{Show {Dictionary.toRecord endings Endings}#{FloatToInt @Harmonic*1000.0}}
%> endings(1:19617 2:1 3:19665 5:1 7:19621 9:19593)#10141
