% A file may declare some things around its functor.
local
   Greeting = hello
in
   functor
   import System
   define
      {System.show Greeting} %> hello
   end
end
