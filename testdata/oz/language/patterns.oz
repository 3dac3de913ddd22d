declare
Limit = 3
fun {Describe V}
   case V
   of 0 then zero
   [] !Limit then limit
   [] 1.5 then float
   [] "ok" then string
   [] [_] then single
   [] [A B] andthen A == B then twins
   [] A|B|_ andthen A < B then rising
   [] _|_ then list
   [] box(w:W ...) then wide(W)
   [] (A#B)#C then nested(A B C)
   [] Whole=tag(_) then Whole
   [] true then yes
   else other
   end
end
for V in [0 3 1.5 "ok" [a] [4 4] [1 2 0] [2 1] box(h:1 w:2) (1#2)#3 tag(t) true nil] do
   {Show {Describe V}}
end
fun {Swap A#B} B#A end
{Show {Swap 1#2}}
{Show if 1 > 2 then a elseif 2 > 3 then b elsecase [c] of [X] then X end}
{Show case 1#1 of X#X then same else different end}

%> zero
%> limit
%> float
%> string
%> single
%> twins
%> rising
%> list
%> wide(2)
%> nested(1 2 3)
%> tag(t)
%> yes
%> other
%> 2#1
%> c
%> same
