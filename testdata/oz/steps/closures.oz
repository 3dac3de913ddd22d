% A closure has only its free identifiers. A constant argument gets a variable,
% and an identifier's variable is passed as it is.
local Y Z P in
   proc {P X R} R=X+Y end  %! blocked: waits for Y
   local Y in Y=5 {P 1 Z} end
end

%= local [1] y, z, p
%= sequence [2]
%= procedure [1] p = (proc {$ X R} R=X+Y end, {Y → y})
%= local [1] y2
%= sequence [2]
%= bind [1] y2 = 5
%= apply [1:y] x = 1
