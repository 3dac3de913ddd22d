% Calling a procedure on each element of a list. These are the most used of
% all, so each has a loop of its own.

%% Returns the list of {F X} for each element X of Xs.
%% Also: Map
fun {List.map Xs F}
   case Xs of X|Xr then {F X}|{Map Xr F} [] nil then nil else {Internal.notList 'Map' Xs} end
end

%% Calls {P X} for each element X of Xs.
%% Also: ForAll
proc {List.forAll Xs P}
   case Xs of X|Xr then {P X} {ForAll Xr P} [] nil then skip else _ = {Internal.notList 'ForAll' Xs} end
end

%% Returns the list of the elements X of Xs for which {Test X} is true.
%% Also: Filter
fun {List.filter Xs Test}
   case Xs
   of X|Xr then if {Test X} then X|{Filter Xr Test} else {Filter Xr Test} end
   [] nil then nil
   else {Internal.notList 'Filter' Xs}
   end
end

%% Combines the elements from the left: for [X1 X2], returns {F {F Start X1} X2}.
%% Also: FoldL
fun {List.foldL Xs F Start}
   case Xs of X|Xr then {FoldL Xr F {F Start X}} [] nil then Start else {Internal.notList 'FoldL' Xs} end
end

%% Combines the elements from the right: for [X1 X2], returns {F X1 {F X2 Start}}.
%% Also: FoldR
fun {List.foldR Xs F Start}
   case Xs of X|Xr then {F X {FoldR Xr F Start}} [] nil then Start else {Internal.notList 'FoldR' Xs} end
end

%% Tests whether {Test X} is true for every element X of Xs, stopping at the first for which it is not.
%% Also: All
fun {List.all Xs Test}
   case Xs of X|Xr then {Test X} andthen {All Xr Test} [] nil then true else {Internal.notList 'All' Xs} end
end

%% Tests whether {Test X} is true for some element X of Xs, stopping at the first for which it is.
%% Also: Some
fun {List.some Xs Test}
   case Xs of X|Xr then {Test X} orelse {Some Xr Test} [] nil then false else {Internal.notList 'Some' Xs} end
end

%% Returns the list of {F X Y} for the elements X and Y at each position of two lists of the same length.
fun {List.zip Xs Ys F}
   case Xs
   of X|Xr then case Ys of Y|Yr then {F X Y}|{List.zip Xr Yr F} else {Internal.zipEnd Ys first} end
   [] nil then case Ys of nil then nil else {Internal.zipEnd Ys second} end
   else {Internal.notList 'List.zip' Xs}
   end
end

% Raises the error for what is left of the second list, when it does not end with the first.
fun {Internal.zipEnd Ys Longer}
   if case Ys of _|_ then true else Ys == nil end then
      {Internal.explain {Exception.error kernel(type unit [Ys] 'a list of the same length' 1 nil)} 'type-error'
       'List.zip needs lists of the same length, but the '#Longer#' is longer'}
   else {Internal.notList 'List.zip' Ys}
   end
end

%% Binds Passed to the list of the elements X of Xs for which {Test X} is true, and Failed to that of the others.
proc {List.partition Xs Test ?Passed ?Failed}
   case Xs
   of X|Xr then
      if {Test X} then Passed = X|{List.partition Xr Test $ Failed} else Failed = X|{List.partition Xr Test Passed} end
   [] nil then Passed = nil Failed = nil
   else _ = {Internal.notList 'List.partition' Xs}
   end
end

%% Returns the elements of Xs that come before the first X for which {Test X} is false.
fun {List.takeWhile Xs Test}
   {Internal.span 'List.takeWhile' Xs 1 {Internal.unindexed Test} _}
end

%% Returns the elements of Xs from the first X for which {Test X} is false.
fun {List.dropWhile Xs Test}
   {Internal.dropWhile 'List.dropWhile' Xs 1 {Internal.unindexed Test}}
end

%% Binds Front to what List.takeWhile returns, and Back to what List.dropWhile returns.
proc {List.takeDropWhile Xs Test ?Front ?Back}
   Front = {Internal.span 'List.takeDropWhile' Xs 1 {Internal.unindexed Test} Back}
end

% Returns F as a function that takes an index first, and ignores it.
fun {Internal.unindexed F}
   fun {$ _ X} {F X} end
end

fun {Internal.span Who Xs I Test ?Back}
   case Xs
   of X|Xr then if {Test I X} then X|{Internal.span Who Xr I+1 Test Back} else Back = Xs nil end
   [] nil then Back = nil nil
   else {Internal.notList Who Xs}
   end
end

fun {Internal.dropWhile Who Xs I Test}
   case Xs
   of X|Xr then if {Test I X} then {Internal.dropWhile Who Xr I+1 Test} else Xs end
   [] nil then nil
   else {Internal.notList Who Xs}
   end
end
