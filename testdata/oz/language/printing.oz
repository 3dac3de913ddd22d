local X in X = f(X) {Show X} end  %> R1=f(R1)
local X in X = 1|2|X {Show X} end  %> R1=1|2|R1
local X in X = 2|X {Show 1|X} end  %> 1|(R1=2|R1)
local X Y in X = f(Y) Y = g(X Y) {Show X} end  %> R1=f(R2=g(R1 R2))
local X in X = [X] {Show X#X} end  %> (R1=[R1])#R1
local S = [1] in {Show S#S} end  %> [1]#[1]
{Show (1|_)#a}  %> (1|_)#a
{Show 1.0e21#1.0e~7#0.1#100.0#~0.0}  %> 1.0e21#1.0e~7#0.1#100.0#~0.0
{Show 0.1+0.2}  %> 0.30000000000000004
{Show ['a b' 'Ab' aB 'end' 'true' 'it\'s' '\n' é]}  %> ['a b' 'Ab' aB 'end' 'true' 'it\'s' '\n' é]
{Show f(~1:a 0:b true:c)}  %> f(~1:a 0:b true:c)
declare
Named = proc {$ A B} skip end
fun {Maker} fun {$} 1 end end
{Show Named#Maker#{Maker}#fun {$ X} X end}  %> <P/2 Named>#<P/1 Maker>#<P/1>#<P/2>
