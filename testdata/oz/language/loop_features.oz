{Show for X in [1 2] collect:C append:A prepend:P do {C X} {A [a b]} {P [p(X)]} end}  %> [p(2) p(1) 1 a b 2 a b]
{Show for X in [3 9 4] maximize:M do {M X} end}  %> 9
{Show for X in nil minimize:M default:none do {M X} end}  %> none
{Show for X in 1..5 multiply:M do {M X} end}  %> 120
{Show for X in 1..5 count:C do {C X > 2} end}  %> 3
{Show for X in 1..9 while:X < 3 collect:C do {C X} end}  %> [1 2]
{Show for X in 1..9 until:X >= 3 collect:C do {C X} end}  %> [1 2 3]
{Show for X in 1..9 collect:C break:B do if X == 3 then {B} end {C X} end}  %> [1 2]
{Show for A#B in [1#2 3#4] collect:C do {C A+B} end}  %> [3 7]
{Show for X in 1;X*2 _ in 1..4 collect:C do {C X} end}  %> [1 2 4 8]
local Step = ~2 in {Show for X in 5..1;Step collect:C do {C X} end} end  %> [5 3 1]
{Show try for X in nil return:R do {R X} end catch E then E end}  %> 'for'(noDefaultValue)

% An inner loop's exit is not the outer one's.
for X in [a b] continue:Next do
   for Y in 1..3 break:Stop do
      if Y == 2 then if X == a then {Stop} else {Next} end end
      {Show X#Y}
   end
   {Show X}
end
%> a#1
%> a
%> b#1

local Count = {NewCell 0}
   fun {Draw} Count := @Count+1 if @Count > 2 then raise done end else @Count end end
in
   {Show for X from Draw collect:C do {C X} end}  %> [1 2]
end

local Xs = for X in 1;X+1 yield:Y do {Y X*X} end in
   {Show Xs.2.2.1}  %> 9
   {Delay 1}
   {Show Xs}  %> 1|4|9|_
end
