%? slow
% Threads that wait, in all sorts of statement, keep what they will read while
% the machine lets go of what they will not.
declare
proc {Work N} if N > 0 then {Work N-1} end end
fun {Id X} X end
local Go Truth Done A = {Id a} B = {Id b} in
   thread local View = {Id !!Truth} in View = ({Id 1} < 2) {Show View#A} end end
   thread {Show try f({Id A} {Id Go}+1 B) finally {Show B} end} end
   thread try {Wait Go} raise A end catch E then {Show E#B} end end
   thread case Go#A of 0#_ then skip [] N#X andthen N > 0 then {Show X#B} Done = unit end end
   {Work 300000}
   Truth = true
   Go = 1
   {Wait Done}
end
%> true#a
%> b
%> f(a 2 b)
%> a#b
%> a#b
