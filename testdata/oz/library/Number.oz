declare
Big = {Pow 2 62}
{Show {Map [1 1.0 a] IsNumber}} %> [true true false]
{Show (Big-1)+1 == Big} %> true
{Show ~Big-1#Big-Big#3037000500*3037000500#~4294967296*2147483648}
%> ~4611686018427387905#0#9223372037000250000#~9223372036854775808
{Show 1.5+1.0#1.5-1.0#1.5*2.0#{Number.'~' 1.5}} %> 2.5#0.5#3.0#~1.5
{Show {Abs ~3}#{Abs ~2.5}#{Abs ~Big}#{Abs 4}} %> 3#2.5#4611686018427387904#4
{Show {Pow 0 0}#{Pow ~1 Big+1}#{Pow 2.0 ~1.0}#{Pow ~2 3}} %> 1#~1#0.5#~8
thread _ = 1+{Abs 1.0} end %! type-error: `+` needs two integers or two floats, but got 1 and 1.0
thread _ = {Max a b}*2 end %! type-error: `*` needs a number, but got b
thread _ = {Pow 2 ~1} end %! type-error: not negative
