declare
{Loop.multiFor [1#2#1 5#5#1] Show} %> [1 5]
%> [2 5]
{Show {Loop.multiForThread [1#2#1 2#1#~1] fun {$ Sum [I J]} Sum+I*J end 0}} %> 9
{Show for X from fun {$} a end _ in 1..2 collect:Add do {Add X} end} %> [a a]
{Show {List.take for I in 1;I+1 yield:Give do {Give I} end 2}} %> [1 2]
{Show {List.take thread [I suchthat lazy I in 1;I+1] end 2}} %> [1 2]
