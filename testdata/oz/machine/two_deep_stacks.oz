% Two threads can each be two million calls deep at once.
%? slow
declare Go Reached1 Reached2
fun {Down N Reached}
   if N == 0 then Reached = unit {Wait Go} 0 else 1+{Down N-1 Reached} end
end
A = thread {Down 2000000 Reached1} end
B = thread {Down 2000000 Reached2} end
{Wait Reached1} {Wait Reached2}
Go = unit
{Show A+B} %> 4000000
