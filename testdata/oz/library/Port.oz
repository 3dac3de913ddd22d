declare
Stream
P = {NewPort Stream}
{Send P a}
Reply = {Port.sendRecv P b}
Stream.2.1.2 = answer
{Show Stream#Reply#{IsFuture Stream.2.2}#{IsPort P}#{IsPort Stream}} %> (a|b#answer|_)#answer#true#true#false
thread {Send Stream a} end %! type-error: Send needs a port
thread _ = {NewPort nil} end %! type-error: NewPort needs an unbound variable for its stream, but got nil
