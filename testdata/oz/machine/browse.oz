declare X Cycle Lazy = {ByNeed fun {$} {Show forced} 1 end}
{Browse ready}
{Browse X}
{Browse queued}
{Show 1}
X = late
{Show 2}
Cycle = c(Cycle)
{Browse Cycle}
{Browse Lazy}
{Browse last}
{Show 3}
%> ready
%> 1
%> late
%> queued
%> 2
%> R1=c(R1)
%> 3
%> _
%> last
