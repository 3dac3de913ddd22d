declare L = point F = x N = {NewName}
P = L(F:1 y:2)
{Show P}  %> point(x:1 y:2)
{Show case P of L(F:V ...) then V end}  %> 1
{Show case P of other(F:_ ...) then yes else no end}  %> no
{Show case P of point(x:_) then yes else no end}  %> no
{Show case point of point(...) then yes else no end}  %> yes
{Show case N(N:3) of N(N:V) then V end}  %> 3
{Show case {AdjoinAt wide(a:1) z 2} of wide(z:Z a:A) then A#Z end}  %> 1#2
{Show case 100000000000000000000 of 100000000000000000000 then big end}  %> big
{Show case 1|2 of '|'(2:T 1:H) then H#T end}  %> 1#2
local Bar = '|' in {Show Bar(a nil)} end  %> [a]
local Late in
   thread Late = tag end
   {Show Late(1)}  %> tag(1)
end
{Show try L(F:1 x:2) catch error(kernel(recordConstruction ...) ...) then twice end}  %> twice
