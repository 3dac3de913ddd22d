% The stack is as high at each call.
local Walk Xs T in
   proc {Walk Ys} case Ys of _|Yr then {Walk Yr} else skip end end
   Xs=a|T
   T=nil
   {Walk Xs}
end

%= local [1] walk, xs, t
%= sequence [2]
%= procedure [1] walk = (proc {$ Ys} case Ys of _|Yr then {Walk Yr} else skip end end, {Walk → walk})
%= sequence [2]
%= bind [1] xs = a|t
%= sequence [2]
%= bind [1] t = nil
%= apply [1]
%= case [1]
%= apply [1]
%= case [1]
%= skip [0]
