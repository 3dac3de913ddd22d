declare
L = {NewLock}
proc {Worker Name ?Done}
   thread
      lock L then {Show enter(Name)} {Delay 5} lock L then {Show leave(Name)} end end
      Done = unit
   end
end
{ForAll [{Worker a} {Worker b} {Worker c}] Wait}
%> enter(a)
%> leave(a)
%> enter(b)
%> leave(b)
%> enter(c)
%> leave(c)

% An exception releases the lock.
try lock L then raise out end end catch out then skip end
{Show thread lock L then free end end == free}  %> true

class Counter
   prop locking
   attr n:0
   meth init skip end
   meth add(?Done) lock Old = @n in {Delay 1} n := Old+1 end Done = unit end
   meth get($) @n end
end
C = {New Counter init}
{ForAll {Map [1 2 3] fun {$ _} thread {C add($)} end end} Wait}
{Show {C get($)}}  %> 3
