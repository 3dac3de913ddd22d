% Literal, Atom, Name, Bool and Unit.
declare
N = {NewName}
Samples = [a N true unit 1]
{Show {Map Samples IsLiteral}} %> [true true true true false]
{Show {Map Samples IsAtom}} %> [true false false false false]
{Show {Map Samples IsName}} %> [false true true true false]
{Show {Map Samples IsBool}} %> [false false true false false]
{Show {Map Samples IsUnit}} %> [false false false true false]
{Show N == {NewName}} %> false
{Show {Map [nil '#' 'é' ''] AtomToString}} %> [[110 105 108] [35] [233] nil]
{Show {Not true}#{And true false}#{And false _}#{Or false true}#{Or true _}} %> false#false#false#true#true
{Show Bool.'true'#Bool.'false'#Unit.'unit'} %> true#false#unit
thread _ = {Not 0} end %! type-error: Not needs true or false, but got 0
