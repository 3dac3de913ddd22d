%? status 1
% An uncaught exception ends only its own thread.
declare
fun {Id X} X end
fun {Head Xs} case Xs of X|_ then X end end  %! no-match: no pattern matches nil
{Show {Head nil}}
declare
raise oops(1 "a") end  %! uncaught-exception: oops(1 [97])
declare
{Id f(1 2)} = f(1 3)  %! failure: cannot unify f(1 2) with f(1 3): where one has 2, the other has 3
declare
if {Id 3} then skip end  %! not-boolean: this one is 3
declare
{Show if {Id false} then 1 end}  %! no-else: has no `else`
declare
{{Id 3} 4}  %! not-procedure: this is 3
declare
{Show {{Id Head} 1 2}}  %! arity: Head takes 1 argument, but is given 2
declare
{{Id Head} [1]}  %! arity: Head gives a result, but this call does not use it
declare
{Show {{Id Show} 1}}  %! arity: gives no result, but it is called where a value is needed
declare
try
   raise kept end  %! uncaught-exception: kept
catch other then skip
finally {Show cleaned}  %> cleaned
end
declare
thread
   for X in {Id 5} Y in [1] do {Show X#Y} end  %! type-error: `for` needs a list, but got 5
end
declare
choice skip [] skip end  %! not-supported: choice
declare
{Show alive}  %> alive
