% Merge sort with tuple patterns and guards, and the list library.
declare
fun {Random N Seed} if N == 0 then nil else Seed mod 1000|{Random N-1 Seed*48271 mod 2147483647} end end
fun {Merge Xs Ys}
   case Xs#Ys
   of nil#_ then Ys
   [] _#nil then Xs
   [] (X|Xr)#(Y|_) andthen X =< Y then X|{Merge Xr Ys}
   [] _#(Y|Yr) then Y|{Merge Xs Yr}
   end
end
fun {MergeSort Xs}
   case Xs of nil then nil
   [] [_] then Xs
   else Front Back in
      {List.takeDrop Xs {Length Xs} div 2 Front Back}
      {Merge {MergeSort Front} {MergeSort Back}}
   end
end
{Show {FoldL {Map {Filter {MergeSort {Random 200000 1}} IsEven} fun {$ X} X div 2 end} Number.'+' 0}}
%> 24942996
