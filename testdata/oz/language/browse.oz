declare Answer Stream Rest Never
{Browse Answer}
{Browse first}
{Browse Stream}
{Browse pair(1 Never)}
Stream = a|b|Rest
Answer = 42

%> 42
%> first
%> a|b|_
%> pair(1 _)
