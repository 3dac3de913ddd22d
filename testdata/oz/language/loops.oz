for I in 1..3 do {Show I} end
for I in 10..1;~4 do {Show I} end
for X in [a b c] I in 1..10 do {Show I#X} end
for I in 1;I<20;I*3 do {Show I} end
{Show for I in 1..10 collect:C do if I mod 3 == 0 then {C I} end end}
for I in 1..10 break:B continue:Next do
   if I == 2 then {Next} elseif I == 4 then {B} end
   {Show saw(I)}
end
{Show for I in 1..4 sum:S do {S I} end}
{Show for X in [3 8 5] return:R default:none do if X > 4 then {R X} end end}
{For 1 5 2 Show}
{Show [X*X suchthat X in [1 2 3 4] if X \= 2]}

%> 1
%> 2
%> 3
%> 10
%> 6
%> 2
%> 1#a
%> 2#b
%> 3#c
%> 1
%> 3
%> 9
%> [3 6 9]
%> saw(1)
%> saw(3)
%> 10
%> 8
%> 1
%> 3
%> 5
%> [1 9 16]
