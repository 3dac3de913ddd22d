declare
Ring = &a|Ring
{Show {Map ["a" nil a [a] &a|b Ring a|_] IsString}} %> [true true false false false false false]
{Show {IsString &a|{ByNeed fun {$} [{ByNeed fun {$} &b end}] end}}} %> true
{Show {StringToAtom "a b"}#{StringToAtom nil}#{String.isAtom "a"}} %> 'a b'#''#true
{Show {Map ["~12" "-3" "0" "0x1F" "0b11" "017" "100000000000000000000"] StringToInt}} %> [~12 ~3 0 31 3 15 100000000000000000000]
{Show {Filter ["" "~" "~~1" "1~" "+1" "08" "1_0" "0o7" " 1" "1.0" f(x)] String.isInt}} %> nil
{Show {Map ["1." "~1.5e~2" "-2" "1.0e999"] StringToFloat}} %> [1.0 ~0.015 ~2.0 inf]
{Show {Filter ["" "a" "1.0e" "1.0 " "0x1_0p0"] String.isFloat}#{String.isFloat "1.5"}} %> nil#true
{Show local Back in {Map [{String.token "a:b:c" &: $ Back} Back] StringToAtom} end} %> [a 'b:c']
{Show {Map {String.tokens ",a,,b," &,} StringToAtom}#{String.tokens nil &,}} %> ['' a '' b]#nil
{Show try {StringToInt "x"} catch error(E ...) then E end} %> kernel(stringNoInt [120])
thread _ = {StringToInt "12\r"} end %! not-a-number: StringToInt cannot read "12\r" as an integer
thread _ = {StringToFloat "one"} end %! not-a-number: as a float
thread _ = {StringToAtom a} end %! type-error: StringToAtom needs a string, but got a
