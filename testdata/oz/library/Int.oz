declare
Big = {Pow 10 20}
{Show {Map [1 Big 1.0] IsInt}} %> [true true false]
{Show ~7 div 2#~7 mod 2#7 mod ~2#Big div ~3#~Big mod 3} %> ~3#~1#1#~33333333333333333333#~1
{Show {IntToFloat ~3}#{IntToFloat Big}} %> ~3.0#100000000000000000000.0
{Show {IntToString ~12} == "~12"} %> true
{Show {Map [~1 0 ~Big] IsNat}#{Map [~1 Big+1 2] IsOdd}#{Map [~1 Big] IsEven}} %> [false true false]#[true true false]#[false true]
{Show {Int.'+1' 1}#{Int.'-1' 1}} %> 2#0
{Show try Big div 0 catch error(E ...) then E end} %> kernel('Integer division: Division by zero')
thread _ = 7 mod {Abs 0} end %! division-by-zero: division by zero in 7 mod 0
thread _ = {Abs 7.0} div 2 end %! type-error: `div` needs an integer, but got 7.0
