declare
proc {Members Test} {System.showInfo '['#{Filter "aF7 ?éЖ€" Test}#']'} end
{Show {Map [0 1114111 1114112 55296 ~1 a] IsChar}} %> [true true false false false false]
{Members Char.isAlpha} %> [aFéЖ]
{Members Char.isUpper} %> [FЖ]
{Members Char.isLower} %> [aé]
{Members Char.isDigit} %> [7]
{Members Char.isXDigit} %> [aF7]
{Members Char.isAlNum} %> [aF7éЖ]
{Members Char.isSpace} %> [ ]
{Members Char.isPunct} %> [?€]
{Members Char.isGraph} %> [aF7?éЖ€]
{Members Char.isPrint} %> [aF7 ?éЖ€]
{Show {Filter "a\n" Char.isCntrl}#{Char.isAlpha 4294967393}} %> [10]#false
{Show {Map "aF7 ?\x01" Char.type}} %> [lower upper digit space punct other]
{System.showInfo {Map "é1ж" Char.toUpper}#{Map "ÉA" Char.toLower}} %> É1Жéa
{Show {Char.toAtom &a}#{Char.toAtom 0}} %> a#''
