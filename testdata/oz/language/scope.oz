local Greet Call in
   proc {Greet} {Show outer} end
   proc {Call} {Greet} end
   local Greet in
      proc {Greet} {Show inner} end
      {Call}
      {Greet}
   end
end
declare N = 1
declare fun {AddN X} X+N end
declare N = 100
{Show {AddN N}}
declare
fun {Even K} K == 0 orelse {Odd K-1} end
fun {Odd K} K \= 0 andthen {Even K-1} end
{Show {Even 10}#{Odd 10}}

%> outer
%> inner
%> 101
%> true#false
