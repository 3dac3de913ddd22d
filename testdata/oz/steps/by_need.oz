local P X in
   proc {P R} R=1 end
   {ByNeed P X}
   skip
   {Wait X}
end

%= local [1] p, x
%= sequence [2]
%= procedure [1] p = (proc {$ R} R=1 end, {})
%= sequence [2]
%= builtin [1] trigger x = p
%= sequence [2]
%= skip [1:x 1]
%= apply [1:x 1]
%= bind [1 0] x = 1
%= builtin [0 0]
