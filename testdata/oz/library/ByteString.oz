declare
B = {ByteString.make "abé"#'€'}
{Show B#{IsByteString B}#{IsByteString "a"}} %> <ByteString "abé?">#true#false
{Show {ByteString.length B}#{ByteString.width B}#{ByteString.get B 2}} %> 4#4#233
{Show {ByteString.append {ByteString.slice B 0 1} {ByteString.slice B 1 4}} == B} %> true
{Show {ByteString.strchr B 0 &b}#{ByteString.strchr B 2 &b}} %> 1#false
{Show {ByteString.toString B}#{ByteString.toStringWithTail {ByteString.make a} b}} %> [97 98 233 63]#(97|b)
thread _ = {ByteString.get B 4} end %! out-of-range: the index 4
thread _ = {ByteString.slice B 2 1} end %! out-of-range: the index 1
