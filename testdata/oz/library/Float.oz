declare
fun {Thousandths X} {FloatToInt X*1000.0} end
{Show {Map [1.0 1] IsFloat}#1.0/4.0#1.0/0.0#{Float.'mod' ~7.5 2.0}} %> [true false]#0.25#inf#~1.5
{Show {Map [Sqrt Exp Log Sin Cos Tan Asin Acos Atan] fun {$ F} {Thousandths {F 0.5}} end}}
%> [707 1649 ~693 479 878 546 524 1047 464]
{Show {Map [Float.sinh Float.cosh Float.tanh Float.asinh Float.atanh] fun {$ F} {Thousandths {F 0.5}} end}} %> [521 1128 462 481 549]
{Show {Thousandths {Float.acosh 2.0}}#{Thousandths {Atan2 1.0 ~1.0}}} %> 1317#2356
{Show {Ceil ~1.5}#{Floor ~1.5}#{Round 2.5}#{Round ~0.6}} %> ~1.0#~2.0#3.0#~1.0
{Show {Map [0.5 1.5 2.5 ~2.6 1.0e20] FloatToInt}} %> [0 2 2 ~3 100000000000000000000]
{Show {FloatToString ~0.123456789} == "~0.123456789"} %> true
thread _ = {Abs 1}/2 end %! type-error: divide integers with `div`
thread _ = {FloatToInt 1.0/0.0} end %! type-error: FloatToInt needs a finite float, but got inf
thread _ = {Sqrt 4} end %! type-error: Sqrt needs a float, but got 4
