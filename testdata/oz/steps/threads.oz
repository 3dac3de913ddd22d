% Having to wait is not a step.
local B X in
   thread B=true end
   if B then X=1 else X=2 end
end
declare Y in
Y=3

%= local [1] b, x
%= sequence [2]
%= thread [1:b 1]
%= bind [1 0] b = true
%= if [1 0]
%= bind [0 0 1] x = 1
%= local [0 0 1] y
%= bind [0 0 0] y = 3
