% Record and Tuple.
declare
R = r(3 a:1 b:2)
fun {Large X} X > 1 end
fun {Numbered F _} {IsInt F} end
fun {Two A B} A#B end
fun {Three A B C} t(A B C) end
fun {Both P Test} Second in {P R Test $ Second}#Second end
{Show {Map [R a unit 1] IsRecord}#{Map [R a f(1) [1]] IsTuple}} %> [true true true false]#[false true true true]
{Show {Label R}#{Width R}#{Arity R}#{Arity a}} %> r#3#[1 a b]#nil
{Show {MakeRecord r [b 1]}#{Record.clone R}#{MakeTuple t 2}#{MakeTuple t 0}} %> r(1:_ b:_)#r(1:_ a:_ b:_)#t(_ _)#t
{Show {Adjoin R s(a:0 c:0)}#{Adjoin R s(b:0)}#{Adjoin f(1 nil) '|'}} %> s(1:3 a:0 b:2 c:0)#s(1:3 a:1 b:0)#[1]
{Show {AdjoinAt R a 0}#{AdjoinAt f(x) 2 y}#{AdjoinList f [a#1 a#2]}#R} %> r(1:3 a:0 b:2)#f(x y)#f(a:2)#r(1:3 a:1 b:2)
{Show {Record.subtract R a}#{Record.subtract R z}#{Record.subtractList R [b a z]}} %> r(1:3 b:2)#r(1:3 a:1 b:2)#r(3)
{Show {Record.toList R}#{Record.toListInd R}#{Record.toDictionary R}.b} %> [3 1 2]#[1#3 a#1 b#2]#2
{Show {Tuple.append f(1) g(2 3)}#{Tuple.append f(1) g}#{Tuple.toArray f(a b)}.2} %> g(1 2 3)#g(1)#b

{Show {Record.map R Large}#{Record.mapInd f(a) Two}#{Record.map a Large}} %> r(1:true a:false b:true)#f(1#a)#a
{Record.forAll f(a) Show} %> a
{Record.forAllInd f(k:a) proc {$ F X} {Show F#X} end} %> k#a
{Show {Record.foldL f(1 2) Two z}} %> (z#1)#2
{Show {Record.foldR f(1 2) Two z}} %> 1#(2#z)
{Show {Record.foldLInd f(k:a) Three z}#{Record.foldRInd f(k:a) Three z}} %> t(k z a)#t(k a z)
{Show {Record.all R Large}#{Record.some R Large}#{Record.allInd R Numbered}#{Record.someInd R Numbered}} %> false#true#false#true
{Show {Record.filter R Large}#{Record.filterInd R Numbered}} %> r(1:3 b:2)#r(3)
{Show {Record.takeWhile R Large}#{Record.takeWhileInd R Numbered}} %> r(3)#r(3)
{Show {Record.dropWhile R Large}#{Record.dropWhileInd R Numbered}} %> r(a:1 b:2)#r(a:1 b:2)
{Show {Both Record.partition Large}} %> r(1:3 b:2)#r(a:1)
{Show {Both Record.partitionInd Numbered}} %> r(3)#r(a:1 b:2)
{Show {Both Record.takeDropWhile Large}} %> r(3)#r(a:1 b:2)
{Show {Both Record.takeDropWhileInd Numbered}} %> r(3)#r(a:1 b:2)
{Show {Record.zip R s(b:x c:y) Two}} %> r(b:2#x)

{Show {Adjoin r(b:1 d:1) s(a:2 b:2 e:2)}#{Adjoin r(z:1) s(a:2)}#{AdjoinAt '|'(1) 2 nil}} %> s(a:2 b:2 d:1 e:2)#s(a:2 z:1)#[1]
{Show {AdjoinList r {Map [a b] fun lazy {$ F} {ByNeed fun {$} F end}#F end}}} %> r(a:a b:b)

A B
thread {Record.waitNeededFirst A#B} B = 1 end
{Show {Record.waitOr w(a:A b:B)}} %> b

thread _ = {Record.map 1 Large} end %! type-error: Record.map needs a record, but got 1
thread _ = {MakeRecord r [a a]} end %! duplicate-feature: MakeRecord
thread _ = {AdjoinAt R "a" 1} end %! type-error: AdjoinAt needs an integer, an atom or a name, but got [97]
thread _ = {MakeTuple t ~1} end %! type-error: not negative
thread _ = {Record.waitOr a} end %! type-error: a record with a field
