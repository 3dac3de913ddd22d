{Show [A#B suchthat A in 1..2 suchthat B in [x y] if A < 2]}  %> [1#x 1#y]
{Show [A+B suchthat A in 1..9 B in [10 20]]}  %> [11 22]
{Show [low:X if X < 2 X suchthat X in 1..3]}  %> '#'(1:[1 2 3] low:[1])
{Show [F#V suchthat F:V in r(b:2 a:1)]}  %> [a#1 b#2]
local C = {NewCell 0} in {Show [@C suchthat X in 1..3 do C := @C+X]} end  %> [1 3 6]
local Xs = thread [X suchthat lazy X in 1;X+1] end in
   {Show Xs.2.1}  %> 2
   {Delay 1}
   {Show Xs}  %> 1|2|_
end
