declare Done First
fun {Relay Next}
   Messages
in
   thread
      for N in Messages do if N == 0 then Done = unit else {Send Next N-1} end end
   end
   {NewPort Messages}
end
fun {Chain N} if N == 0 then First else {Relay {Chain N-1}} end end
First = {Chain 1000}
{Send First 2000000}
{Wait Done}
{Show Done}
%> unit
