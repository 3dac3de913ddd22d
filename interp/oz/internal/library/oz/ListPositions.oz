% Calling a procedure on each element of a list with its position, or on each tail.

%% Is like Map, but calls {F I X}, where I is the position of X.
fun {List.mapInd Xs F}
   {Internal.mapFrom Xs 1 F}
end

fun {Internal.mapFrom Xs I F}
   case Xs of X|Xr then {F I X}|{Internal.mapFrom Xr I+1 F} [] nil then nil else {Internal.notList 'List.mapInd' Xs} end
end

%% Is like ForAll, but calls {P I X}, where I is the position of X.
proc {List.forAllInd Xs P}
   _ = {Internal.foldTails 'List.forAllInd' Xs 1 fun {$ I _ Tail} {P I Tail.1} unit end unit}
end

%% Is like FoldL, but calls {F I Accumulator X}, where I is the position of X.
fun {List.foldLInd Xs F Start}
   {Internal.foldTails 'List.foldLInd' Xs 1 fun {$ I Accumulator Tail} {F I Accumulator Tail.1} end Start}
end

%% Is like FoldR, but calls {F I X Accumulator}, where I is the position of X.
fun {List.foldRInd Xs F Start}
   {Internal.foldTailsBack 'List.foldRInd' Xs 1 fun {$ I Tail Accumulator} {F I Tail.1 Accumulator} end Start}
end

%% Is like All, but calls {Test I X}, where I is the position of X.
fun {List.allInd Xs Test}
   {Internal.testTails 'List.allInd' Xs 1 fun {$ I Tail} {Test I Tail.1} end true}
end

%% Is like Some, but calls {Test I X}, where I is the position of X.
fun {List.someInd Xs Test}
   {Internal.testTails 'List.someInd' Xs 1 fun {$ I Tail} {Test I Tail.1} end false}
end

%% Is like Filter, but calls {Test I X}, where I is the position of X.
fun {List.filterInd Xs Test}
   {Internal.partitionFrom 'List.filterInd' Xs 1 Test $ _}
end

%% Is like List.partition, but calls {Test I X}, where I is the position of X.
proc {List.partitionInd Xs Test ?Passed ?Failed}
   {Internal.partitionFrom 'List.partitionInd' Xs 1 Test Passed Failed}
end

proc {Internal.partitionFrom Who Xs I Test ?Passed ?Failed}
   case Xs
   of X|Xr then
      if {Test I X} then Passed = X|{Internal.partitionFrom Who Xr I+1 Test $ Failed}
      else Failed = X|{Internal.partitionFrom Who Xr I+1 Test Passed}
      end
   [] nil then Passed = nil Failed = nil
   else _ = {Internal.notList Who Xs}
   end
end

%% Is like List.takeWhile, but calls {Test I X}, where I is the position of X.
fun {List.takeWhileInd Xs Test}
   {Internal.span 'List.takeWhileInd' Xs 1 Test _}
end

%% Is like List.dropWhile, but calls {Test I X}, where I is the position of X.
fun {List.dropWhileInd Xs Test}
   {Internal.dropWhile 'List.dropWhileInd' Xs 1 Test}
end

%% Is like List.takeDropWhile, but calls {Test I X}, where I is the position of X.
proc {List.takeDropWhileInd Xs Test ?Front ?Back}
   Front = {Internal.span 'List.takeDropWhileInd' Xs 1 Test Back}
end

%% Calls {P Tail} for Xs and each of its tails but nil.
%% Also: ForAllTail
proc {List.forAllTail Xs P}
   _ = {Internal.foldTails 'ForAllTail' Xs 1 fun {$ _ _ Tail} {P Tail} unit end unit}
end

%% Is like FoldL, but calls {F Accumulator Tail} for Xs and each of its tails but nil.
%% Also: FoldLTail
fun {List.foldLTail Xs F Start}
   {Internal.foldTails 'FoldLTail' Xs 1 fun {$ _ Accumulator Tail} {F Accumulator Tail} end Start}
end

%% Is like FoldR, but calls {F Tail Accumulator} for Xs and each of its tails but nil.
%% Also: FoldRTail
fun {List.foldRTail Xs F Start}
   {Internal.foldTailsBack 'FoldRTail' Xs 1 fun {$ _ Tail Accumulator} {F Tail Accumulator} end Start}
end

%% Tests whether {Test Tail} is true for Xs and each of its tails but nil.
%% Also: AllTail
fun {List.allTail Xs Test}
   {Internal.testTails 'AllTail' Xs 1 {Internal.unindexed Test} true}
end

%% Is like ForAllTail, but calls {P I Tail}, where I is the position at which Tail begins.
proc {List.forAllTailInd Xs P}
   _ = {Internal.foldTails 'List.forAllTailInd' Xs 1 fun {$ I _ Tail} {P I Tail} unit end unit}
end

%% Is like FoldLTail, but calls {F I Accumulator Tail}, where I is the position at which Tail begins.
fun {List.foldLTailInd Xs F Start}
   {Internal.foldTails 'List.foldLTailInd' Xs 1 F Start}
end

%% Is like FoldRTail, but calls {F I Tail Accumulator}, where I is the position at which Tail begins.
fun {List.foldRTailInd Xs F Start}
   {Internal.foldTailsBack 'List.foldRTailInd' Xs 1 F Start}
end

%% Is like AllTail, but calls {Test I Tail}, where I is the position at which Tail begins.
fun {List.allTailInd Xs Test}
   {Internal.testTails 'List.allTailInd' Xs 1 Test true}
end

fun {Internal.foldTails Who Xs I F Accumulator}
   case Xs
   of _|Xr then {Internal.foldTails Who Xr I+1 F {F I Accumulator Xs}}
   [] nil then Accumulator
   else {Internal.notList Who Xs}
   end
end

fun {Internal.foldTailsBack Who Xs I F Start}
   case Xs
   of _|Xr then {F I Xs {Internal.foldTailsBack Who Xr I+1 F Start}}
   [] nil then Start
   else {Internal.notList Who Xs}
   end
end

% Returns Usual, unless the test gives the opposite for some tail.
fun {Internal.testTails Who Xs I Test Usual}
   case Xs
   of _|Xr then
      Outcome = {Internal.checked Who bool {Test I Xs}}
   in
      if Outcome == Usual then {Internal.testTails Who Xr I+1 Test Usual} else Outcome end
   [] nil then Usual
   else {Internal.notList Who Xs}
   end
end
