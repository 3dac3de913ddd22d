local A B C in
   pair(A 2) = pair(1 B)
   C = A#B
   {Show C}
end
local A B C in
   A = B  B = C  C = 7
   {Show [A B C]}
end
local P Q in
   P = ring(1 P)
   Q = ring(1 ring(1 Q))
   P = Q
   {Show P == Q}
   {Show P.2.2.2.1}
end
local A in
   {Show f(a A) == f(b A)}
   {Show {IsDet A}}
end
try 1 = {fun {$} 2 end} catch failure(...) then {Show failed} end
local
   span(low:Lo high:Hi) = span(low:3 high:9)
   First|_ = [x y]
in
   {Show Hi-Lo#First}
end

%> 1#2
%> [7 7 7]
%> true
%> 1
%> false
%> false
%> failed
%> 6#x
