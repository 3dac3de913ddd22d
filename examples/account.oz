% A class, and an agent that lets many threads share one of its objects.
declare
class Account
   attr balance:0
   meth init skip end
   meth deposit(Amount) balance := @balance+Amount end
   meth balance($) @balance end
end
fun {NewAgent Object}
   Messages
in
   thread for M in Messages do {Object M} end end
   {NewPort Messages}
end
Bank = {NewAgent {New Account init}}
{Send Bank deposit(30)}
{Send Bank deposit(12)}
{Browse {Send Bank balance($)}}  %> 42
