declare
X
View = !!X
Broken = {Value.failed oops}
{Show {Map [X View Broken 1] Value.status}} %> [free future failed det(int)]
{Show {Map [X View Broken 1] IsDet}} %> [false false false true]
{Show {Map [X View Broken 1] IsFree}} %> [true false false false]
{Show {Map [X View Broken 1] IsFuture}} %> [false true false false]
{Show {Map [X View {Value.byNeedFail oops} 1] IsFailed}} %> [false false true false]
{Show {IsKinded X}#{IsNeeded X}} %> false#false
{Show {Map [1 1.0 a unit f(1) [1] f(a:1) Show {NewCell 0}] Value.type}} %> [int float atom name tuple tuple record procedure cell]
{Show {Map [{NewDictionary} {NewArray 1 0 0} {NewPort _} {NewChunk a} {NewLock} {Thread.this} BaseObject {ByteString.make a}] Value.type}}
%> [dictionary array port chunk 'lock' 'thread' 'class' byteString]
{Show {Value.toVirtualString f("a" ~1.5 _) 1 1}#{Value.toVirtualString nil 9 9}} %> 'f([97] ~1.5 _)'#[110 105 108]
{Value.'=' X 1}
{Show View} %> 1

% Comparing
{Show (f(_ 1) == f(_ 2))#(a \= b)#(a < b)#(2.0 > 1.0)#({Pow 2 70} =< 1)#(1 >= 1)} %> false#true#true#true#false#true
{Show {Max a b}#{Min 1.0 2.0}#{Max {Pow 2 70} 1}} %> b#1.0#1180591620717411303424
thread _ = 1 < 2.0 end %! type-error: `<` needs two integers or two floats, but got 1 and 2.0
thread _ = "a" > "b" end %! type-error: `>` needs two integers, two floats or two atoms, but got [97] and [98]

% Selecting and assigning
D = {NewDictionary}
D.a := 1
D#b := 2
{Show (D.a := 3)#(D#b := 4)#D.a#@(D#b)} %> 1#2#3#4
{Show {HasFeature f(a:1) a}#{HasFeature D c}#{CondSelect f(1) 2 none}#{CondSelect D a none}} %> true#false#none#3
{Show try f(1).2 catch error(E ...) then E end} %> kernel('.' f(1) 2)
thread _ = p(x:1 y:2).z end %! no-feature: p(x:1 y:2) has no feature z; it has x, y
thread _ = {Reverse nil}.1 end %! no-feature: the empty list has neither head nor tail
thread _ = [a b c].3 end %! no-feature: Nth gives other elements
thread _ = {HasFeature 1 a} end %! type-error: HasFeature needs a record, but got 1
thread p(x:1).x := 2 end %! type-error: p(x:1) is a record, whose fields cannot change
thread _ = @{Max 1 2} end %! type-error: `@` needs a cell, but got 2

declare % Waiting, and needing
Lazy = {ByNeed fun {$} {Show computed} 1 end}
thread {Value.waitQuiet Lazy} {Show seen} end
Y Z
thread {WaitNeeded Y} Y = given end
{Delay 1}
{Show idle} %> idle
{Value.makeNeeded Lazy} %> computed
{Delay 1} %> seen
{WaitOr Z Y}
{Show Y} %> given
Future = {ByNeedFuture fun {$} raise late end end}
{Show {IsFuture Future}#try {Wait Future} fine catch E then E end} %> true#late
{Show {IsFailed {ByNeedDot f(1) 2}}#{ByNeedDot f(1) 1}} %> true#1
Field = {Value.byNeedDot Z a}
Z = r(a:5)
{Show Field+0} %> 5
