% No two variables have the same name.
local X X2 U1 in
   local X U1 in
      local X X4 U1_2 XS Xs in skip end
   end
end

%= local [1] x, x2, u1
%= local [1] x3, u1_2
%= local [1] x4, x4_2, u1_2_2, xs, xs2
%= skip [0]
