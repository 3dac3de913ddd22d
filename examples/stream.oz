% A producer and a consumer, joined by a stream. Run it in a terminal or an
% editor to watch both browsed lines grow.
declare
fun {Count From To}
   if From > To then nil
   else {Delay 300} From|{Count From+1 To}
   end
end
Numbers = thread {Count 1 8} end
Squares = thread {Map Numbers fun {$ N} N*N end} end
{Browse Numbers}  %> [1 2 3 4 5 6 7 8]
{Browse Squares}  %> [1 4 9 16 25 36 49 64]
