declare
City = city(name:oslo founded:1040 north)
{Show City}
{Show {Label City}#{Width City}#{Arity City}}
{Show City.founded + City.founded}
{Show f(2:b 1:a)}
{Show f(1:a 3:c)}
{Show '|'(1 '|'(2 nil))}
{Show 1|2|3}
{Show (1|2)|3|nil}
{Show a#(b#c)#[d#e]}
{Show '#'(a)}
{Show 'Two words'('if' 'x' '' nil unit true)}
{Show "hi"}
{Show {Adjoin City town(founded:1048 river:aker)}}
{Show {AdjoinAt City 2 south}}
{Show f(a b) == f(1:a 2:b)}

%> city(1:north founded:1040 name:oslo)
%> city#3#[1 founded name]
%> 2080
%> f(a b)
%> f(1:a 3:c)
%> [1 2]
%> 1|2|3
%> [1|2 3]
%> a#(b#c)#[d#e]
%> '#'(a)
%> 'Two words'('if' x '' nil unit true)
%> [104 105]
%> town(1:north founded:1048 name:oslo river:aker)
%> city(1:north 2:south founded:1040 name:oslo)
%> true
