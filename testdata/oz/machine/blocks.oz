% A block starts once those before it have finished, blocked or gone to sleep.
declare X
thread {Show spawned} end
{Wait X}
{Show woken}
declare Y
{Delay 10}
{Show rested}
declare Z in
{Show third}
X = 1
%> spawned
%> third
%> woken
%> rested
