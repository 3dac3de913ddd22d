% Looking for elements of lists, and putting them in order.

%% Tests whether X is equal to an element of Ys.
%% Also: Member
fun {List.member X Ys}
   case Ys of Y|Yr then X == Y orelse {Member X Yr} [] nil then false else {Internal.notList 'Member' Ys} end
end

%% Returns Xs without the first element that is equal to Y.
fun {List.subtract Xs Y}
   case Xs
   of X|Xr then if X == Y then Xr else X|{List.subtract Xr Y} end
   [] nil then nil
   else {Internal.notList 'List.subtract' Xs}
   end
end

%% Tests whether all the elements of Xs occur in Ys in the same order, with or without others between.
fun {List.sub Xs Ys}
   case Xs
   of nil then true
   [] X|Xr then
      case Ys
      of Y|Yr then {List.sub if X == Y then Xr else Xs end Yr}
      [] nil then false
      else {Internal.notList 'List.sub' Ys}
      end
   else {Internal.notList 'List.sub' Xs}
   end
end

%% Tests whether Ys begins with the elements of Xs.
fun {List.isPrefix Xs Ys}
   case Xs
   of nil then true
   [] X|Xr then
      case Ys
      of Y|Yr then X == Y andthen {List.isPrefix Xr Yr}
      [] nil then false
      else {Internal.notList 'List.isPrefix' Ys}
      end
   else {Internal.notList 'List.isPrefix' Xs}
   end
end

%% Returns the elements of Xs in order, where {Before X Y} says that X goes first; ties keep their order if it is true of them.
%% Also: Sort
fun {List.sort Xs Before}
   All = {Internal.tupleOf 'Sort' Xs}
in
   if {Width All} == 0 then nil else {Internal.sortFields All 1 {Width All} Before} end
end

fun {Internal.sortFields All First Count Before}
   if Count == 1 then [All.First]
   else
      Half = Count div 2
   in
      {Merge {Internal.sortFields All First Half Before} {Internal.sortFields All First+Half Count-Half Before} Before}
   end
end

%% Returns the elements of two lists that are in order as one list in order, where {Before X Y} says that X goes first.
%% Also: Merge
fun {List.merge Xs Ys Before}
   case Xs
   of X|Xr then
      case Ys
      of Y|Yr then if {Before X Y} then X|{Merge Xr Ys Before} else Y|{Merge Xs Yr Before} end
      [] nil then Xs
      else {Internal.notList 'Merge' Ys}
      end
   [] nil then Ys
   else {Internal.notList 'Merge' Xs}
   end
end
