declare
Loop = ''#Loop
fun lazy {Letters N} if N == 0 then nil else &a|{Letters N-1} end end
{Show {Map [a "b" 1 1.0 a#(b#nil) f(a) [a] true Loop] IsVirtualString}} %> [true true true true true false false false false]
{Show {VirtualString.toString a#nil#'#'#1}#{VirtualString.toStringWithTail a b}} %> [97 49]#(97|b)
{Show {VirtualString.toAtom ~1#"é"#{ByteString.make b}}#{VirtualString.length "é"#10}} %> '-1éb'#3
{Show {VirtualString.toByteString a#1}} %> <ByteString "a1">
{System.showInfo 3.0#' '#~3.14159265#' '#123456.0#' '#1.0e~7#' '#1.0/0.0} %> 3.0 -3.1416 1.2346e05 1.0e-07 inf
{System.showInfo {VirtualString.changeSign ~1#"~"#~1.5e~9 m}} %> m1~m1.5em9
{Show {VirtualString.length {Letters 300}#{Letters 300}}} %> 600
{Show {VirtualString.length {ForThread 1 5000 1 fun {$ V _} V#a end nil}}} %> 5000
{Show {VirtualString.toAtom x#{Map "ab" fun lazy {$ C} C end}#{ByNeed fun {$} y#z end}}} %> xabyz
thread {System.showInfo "found "#[a b]} end %! type-error: System.showInfo needs text (strings, atoms and numbers, joined by #), but got [a b]
