% Calling a procedure on each field of a record, mostly by way of a list of the fields.

fun {Internal.fields Who R}
   {Record.toList {Internal.checked Who record R}}
end

fun {Internal.pairs Who R}
   {Record.toListInd {Internal.checked Who record R}}
end

%% Returns a record like R, with {F X} in place of each field's value X.
fun {Record.map R F}
   {Internal.mapRecord {Internal.checked 'Record.map' record R} {Internal.unindexed F}}
end

%% Is like Record.map, but calls {F Feature X}.
fun {Record.mapInd R F}
   {Internal.mapRecord {Internal.checked 'Record.mapInd' record R} F}
end

% Other threads can see the record while it is being filled in.
proc {Internal.mapRecord R F ?Mapped}
   Mapped = {Record.clone R}
   for I in 1..{Width R} do
      {F {Internal.featureAt R I} {Internal.fieldAt R I} {Internal.fieldAt Mapped I}}
   end
end

%% Calls {P X} for each field's value X.
proc {Record.forAll R P}
   {ForAll {Internal.fields 'Record.forAll' R} P}
end

%% Is like Record.forAll, but calls {P Feature X}.
proc {Record.forAllInd R P}
   for Feature#X in {Internal.pairs 'Record.forAllInd' R} do {P Feature X} end
end

%% Combines the values of the fields from the left, as FoldL does.
fun {Record.foldL R F Start}
   {FoldL {Internal.fields 'Record.foldL' R} F Start}
end

%% Is like Record.foldL, but calls {F Feature Accumulator X}.
fun {Record.foldLInd R F Start}
   {FoldL {Internal.pairs 'Record.foldLInd' R} fun {$ Accumulator Feature#X} {F Feature Accumulator X} end Start}
end

%% Combines the values of the fields from the right, as FoldR does.
fun {Record.foldR R F Start}
   {FoldR {Internal.fields 'Record.foldR' R} F Start}
end

%% Is like Record.foldR, but calls {F Feature X Accumulator}.
fun {Record.foldRInd R F Start}
   {FoldR {Internal.pairs 'Record.foldRInd' R} fun {$ Feature#X Accumulator} {F Feature X Accumulator} end Start}
end

%% Tests whether {Test X} is true for every field's value X.
fun {Record.all R Test}
   {All {Internal.fields 'Record.all' R} Test}
end

%% Is like Record.all, but calls {Test Feature X}.
fun {Record.allInd R Test}
   {All {Internal.pairs 'Record.allInd' R} fun {$ Feature#X} {Test Feature X} end}
end

%% Tests whether {Test X} is true for some field's value X.
fun {Record.some R Test}
   {Some {Internal.fields 'Record.some' R} Test}
end

%% Is like Record.some, but calls {Test Feature X}.
fun {Record.someInd R Test}
   {Some {Internal.pairs 'Record.someInd' R} fun {$ Feature#X} {Test Feature X} end}
end

%% Returns a record like R, with just the fields for whose value X {Test X} is true.
fun {Record.filter R Test}
   {Internal.divideRecord 'Record.filter' R List.partition {Internal.unindexed Test} $ _}
end

%% Is like Record.filter, but calls {Test Feature X}.
fun {Record.filterInd R Test}
   {Internal.divideRecord 'Record.filterInd' R List.partition Test $ _}
end

%% Binds Passed to what Record.filter returns, and Failed to a record with the other fields.
proc {Record.partition R Test ?Passed ?Failed}
   {Internal.divideRecord 'Record.partition' R List.partition {Internal.unindexed Test} Passed Failed}
end

%% Is like Record.partition, but calls {Test Feature X}.
proc {Record.partitionInd R Test ?Passed ?Failed}
   {Internal.divideRecord 'Record.partitionInd' R List.partition Test Passed Failed}
end

%% Returns a record like R, with just the fields before the first for whose value X {Test X} is false.
fun {Record.takeWhile R Test}
   {Internal.divideRecord 'Record.takeWhile' R List.takeDropWhile {Internal.unindexed Test} $ _}
end

%% Is like Record.takeWhile, but calls {Test Feature X}.
fun {Record.takeWhileInd R Test}
   {Internal.divideRecord 'Record.takeWhileInd' R List.takeDropWhile Test $ _}
end

%% Returns a record like R, with just the fields from the first for whose value X {Test X} is false.
fun {Record.dropWhile R Test}
   {Internal.divideRecord 'Record.dropWhile' R List.takeDropWhile {Internal.unindexed Test} _}
end

%% Is like Record.dropWhile, but calls {Test Feature X}.
fun {Record.dropWhileInd R Test}
   {Internal.divideRecord 'Record.dropWhileInd' R List.takeDropWhile Test _}
end

%% Binds Front to what Record.takeWhile returns, and Back to what Record.dropWhile returns.
proc {Record.takeDropWhile R Test ?Front ?Back}
   {Internal.divideRecord 'Record.takeDropWhile' R List.takeDropWhile {Internal.unindexed Test} Front Back}
end

%% Is like Record.takeDropWhile, but calls {Test Feature X}.
proc {Record.takeDropWhileInd R Test ?Front ?Back}
   {Internal.divideRecord 'Record.takeDropWhileInd' R List.takeDropWhile Test Front Back}
end

% Makes two records of the two lists into which Divide puts the fields of R.
proc {Internal.divideRecord Who R Divide Test ?First ?Second}
   Some Others
in
   {Divide {Internal.pairs Who R} fun {$ Feature#X} {Test Feature X} end Some Others}
   First = {List.toRecord {Label R} Some}
   Second = {List.toRecord {Label R} Others}
end

%% Returns a record with the label of R, and {F R.Feature S.Feature} at each feature that both R and S have.
fun {Record.zip R S F}
   _ = {Internal.checked 'Record.zip' record S}
   Shared = {Filter {Internal.pairs 'Record.zip' R} fun {$ Feature#_} {HasFeature S Feature} end}
in
   {Record.mapInd {List.toRecord {Label R} Shared} fun {$ Feature X} {F X S.Feature} end}
end
