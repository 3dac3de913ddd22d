% A thread that needs an unbound variable waits until another one binds it.
local X Y in
   thread Y = X+1 end
   thread X = 41 end
   {Wait Y}
   {Show Y}  %> 42
end
