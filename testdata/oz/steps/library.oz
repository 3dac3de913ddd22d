% A call of the library is one step, apart from the procedures that it calls.
local Xs N C in
   Xs="ab"
   {Length Xs N}
   {NewCell N C}
   C:=0
   for X in Xs do skip end
end

%= local [1] xs, n, c
%= sequence [2]
%= bind [1] xs = [97 98]
%= sequence [2]
%= builtin [1] n = 2
%= sequence [2]
%= builtin [1] c = <Cell 1>, <Cell 1> = n
%= sequence [2]
%= operator [1] <Cell 1> = 0
%= local [1] u1
%= sequence [2]
%= procedure [1] u1 = (proc {$ X} skip end, {})
%= builtin [2] x = 97
%= skip [1]
%= builtin [2] x2 = 98
%= skip [1]
%= builtin [0]
