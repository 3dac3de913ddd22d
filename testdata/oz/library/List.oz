declare
Xs = [3 1 2]
Ring = 1|2|Ring
fun {Large X} X > 1 end
fun {Early I _} I < 3 end
fun {Two A B} A#B end
fun {Three A B C} t(A B C) end
fun {Long Tail} {Length Tail} > 1 end

% Making, and taking apart
{Show {MakeList 2}#{List.withTail 1 a}#{List.number 1 6 2}#{List.number 2 1 ~1}} %> [_ _]#(_|a)#[1 3 5]#[2 1]
{Show {Map [nil Xs 1|2 a Ring] IsList}} %> [true true false false false]
{Show {Length Xs}#{Append Xs a}#{Reverse Xs}#{Nth Xs 3}#{List.last Xs}} %> 3#(3|1|2|a)#[2 1 3]#2#2
{Show {List.take Ring 3}#{List.take Xs 9}#{List.drop Xs 1}#{List.drop Xs 9}} %> [1 2 1]#[3 1 2]#[1 2]#nil
{Show local Back in {List.takeDrop Xs 1 $ Back}#Back end} %> [3]#[1 2]
{Show {Flatten [[1 [2]] nil 3 a|b]}#{Flatten a}} %> [1 2 3 a|b]#a
{Show {List.toTuple t Xs}#{List.toTuple '|' [1 nil]}#{List.toRecord r [b#1 1#2]}} %> t(3 1 2)#[1]#r(1:2 b:1)

% Searching and ordering
{Show {Member 1 Xs}#{Member 4 Xs}#{List.subtract [1 2 1] 1}} %> true#false#[2 1]
{Show {List.sub [3 2] Xs}#{List.sub [2 3] Xs}#{List.isPrefix [3] Xs}#{List.isPrefix Xs [3]}} %> true#false#true#false
{Show {Sort Xs Value.'<'}#{Sort nil Value.'<'}#{Merge [1 4] [2 3 5] Value.'<'}} %> [1 2 3]#nil#[1 2 3 4 5]
{Show {Sort [1#a 0#b 1#c] fun {$ A B} A.1 =< B.1 end}} %> [0#b 1#a 1#c]
{Show {Sort [1#a 0#b 1#c] fun {$ A B} A.1 < B.1 end}} %> [0#b 1#c 1#a]

% Each element
{Show {Map Xs Large}#{Filter Xs Large}#{All Xs Large}#{Some Xs Large}} %> [true false true]#[3 2]#false#true
{Show {FoldL [1 2] Two z}} %> (z#1)#2
{Show {FoldR [1 2] Two z}} %> 1#(2#z)
{Show {List.zip [a b] [1 2] Two}} %> [a#1 b#2]
{Show local Failed in {List.partition Xs Large $ Failed}#Failed end} %> [3 2]#[1]
{Show {List.takeWhile Xs Large}#{List.dropWhile Xs Large}} %> [3]#[1 2]
{Show local Back in {List.takeDropWhile Xs Large $ Back}#Back end} %> [3]#[1 2]
{ForAll [a] Show} %> a

% With positions
{Show {List.mapInd [a b] Two}#{List.filterInd Xs Early}} %> [1#a 2#b]#[3 1]
{Show {List.allInd Xs Early}#{List.someInd Xs Early}} %> false#true
{Show {List.foldLInd [a b] Three z}#{List.foldRInd [a b] Three z}} %> t(2 t(1 z a) b)#t(1 a t(2 b z))
{Show local Failed in {List.partitionInd Xs Early $ Failed}#Failed end} %> [3 1]#[2]
{Show {List.takeWhileInd Xs Early}#{List.dropWhileInd Xs Early}} %> [3 1]#[2]
{Show local Back in {List.takeDropWhileInd Xs Early $ Back}#Back end} %> [3 1]#[2]
{List.forAllInd [a] proc {$ I X} {Show I#X} end} %> 1#a

% Each tail
{ForAllTail [a b] Show} %> [a b]
%> [b]
{Show {FoldLTail [a b] Two z}} %> (z#[a b])#[b]
{Show {FoldRTail [a b] Two z}} %> [a b]#([b]#z)
{Show {AllTail Xs Long}#{List.allTailInd [a b] Early}} %> false#true
{Show {List.foldLTailInd [a] Three z}#{List.foldRTailInd [a] Three z}} %> t(1 z [a])#t(1 [a] z)
{List.forAllTailInd [a] proc {$ I Tail} {Show I#Tail} end} %> 1#[a]

% Mistakes
thread _ = {Length 5} end %! type-error: Length needs a list, but got 5
thread _ = {Length Ring} end %! type-error: Length needs a list, but got R1=1|2|R1
thread _ = {List.toTuple t Ring} end %! type-error: List.toTuple needs a list
thread _ = {Map Large Xs} end %! type-error: Map needs a list, but got <P/2 Large>
thread _ = {Nth Xs 0} end %! type-error: Nth needs a position of 1 or more, but got 0
thread _ = {Nth Xs 5} end %! out-of-range: Nth needs element 5, but the length of the list is 3
thread _ = {List.last nil} end %! type-error: List.last needs a list that is not empty, but got nil
thread _ = {List.take 2 Xs} end %! type-error: List.take needs an integer that is not negative, but got [3 1 2]
thread _ = {List.zip Xs [a] Two} end %! type-error: List.zip needs lists of the same length, but the first is longer
thread _ = {List.number 1 1 0} end %! type-error: a step other than 0
thread _ = {List.toRecord r [a#1 a#2]} end %! duplicate-feature: List.toRecord needs features that all differ
thread _ = {List.toRecord r [a]} end %! type-error: a list of pairs
thread _ = {Filter Xs Abs} end %! not-boolean: this one is 3

declare % Streams
fun lazy {Upto I N} if I > N then nil else I|{Upto I+1 N} end end
{Show {Length {Upto 1 500}}#{IsList {Upto 1 500}}#{Width {List.toTuple t {Upto 1 500}}}} %> 500#true#500
{Show {Nth {Upto 1 9} 5}+0#{Nth Ring 70001}} %> 5#1
Partial = a|_
{Nth Partial 3} = c
{Show Partial} %> a|_|c|_
Tail
Doubled = thread {Map thread {Filter 1|2|Tail IsEven} end fun {$ X} 2*X end} end
{Delay 1}
{Show Doubled} %> 4|_
