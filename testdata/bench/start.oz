% The cost of starting.
declare
{Show 1}
%> 1
