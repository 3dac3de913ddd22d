declare
Stack = functor
        export new:Empty Push top:Top
        define
           fun {Empty} nil end
           fun {Push S X} X|S end
           fun {Top S} S.1 end
        end
[S] = {Module.apply [Stack]}
{Show {Arity S}}
{Show {S.top {S.push {S.new} 7}}}

%> [new push top]
%> 7
