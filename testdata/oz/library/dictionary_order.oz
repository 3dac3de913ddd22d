% Keys are listed in order, however adding, removing and listing alternate.
declare D = {NewDictionary}
for K in [5 b 1] do D.K := unit end
{Show {Dictionary.keys D}}  %> [1 5 b]
for K in [a 3 9 100000000000000000000] do D.K := unit end
{Dictionary.remove D 5}
{Dictionary.remove D 3}
D.3 := again
{Show {Dictionary.keys D}}  %> [1 3 9 100000000000000000000 a b]
Copy = {Dictionary.clone D}
for I in 1..100 do D.I := I {Dictionary.remove D I} end
D.0 := unit
{Show {Dictionary.keys D}#{Length {Dictionary.keys Copy}}}  %> [0 100000000000000000000 a b]#6
