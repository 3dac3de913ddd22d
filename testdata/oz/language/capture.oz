% The translation's names never capture the student's, nor the other way round.
declare
Number = mine
ByNeed = mine
Exception = mine
fun {Twice R U1} R+R+U1*{fun {$ B} if B > R then 1 else 0 end end 9} end
fun lazy {Later Value} Value.1 end
{Show {Twice 2 10}}  %> 14
{Show {Later f(3)}+0}  %> 3
{Show Number#ByNeed#Exception}  %> mine#mine#mine

% A binding moves under another declaration of its own variable.
local X in
   X = local X = 1 in X+1 end
   {Show X}  %> 2
end
local X in
   X = case f(5) of f(X) then X*2 end
   {Show X}  %> 10
end
local X in
   X = try raise 4 end catch X then X+1 end
   {Show X}  %> 5
end

% An `else` moves under a pattern.
local X = outer in
   {Show case f(1 2) of f(X 3) then X else X end}  %> outer
   {Show case 1 of X andthen X > 5 then X else g(X) end}  %> g(outer)
end

% A loop's limit moves under its variable.
local I = 2 in
   for I in 1..I J in [a b c] do {Show I#J} end
   %> 1#a
   %> 2#b
end

declare `Number` = 1
{Show `Number`+1}  %> 2
