declare
fun {Tak X Y Z}
   if Y < X then {Tak {Tak X-1 Y Z} {Tak Y-1 Z X} {Tak Z-1 X Y}} else Z end
end
{Show {Tak 30 20 10}}
%> 11
