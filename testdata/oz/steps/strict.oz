%? level strict
local A B in A=1 B=A+2 end

%= local [1] a
%= local [1] b
%= sequence [2]
%= bind [1] a = 1
%= local [1] u1
%= sequence [2]
%= bind [1] u1 = 2
%= builtin [0] b = 3
