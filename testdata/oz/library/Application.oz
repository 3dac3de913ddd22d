%? args --size=3 -vv in.txt --nocolour -n a,b -- --raw
%? status 3
declare
Spec = record(size(single type:int(min:1) default:1) verbose(rightmost char:&v) colour(single type:bool default:true)
              name(multiple char:&n type:list(atom)) style(leftmost type:atom(plain bold) default:plain)
              scale(single type:float) tiny(alias:size#1) big(alias:size))
fun {Split Line} {String.tokens Line & } end
fun {Parse Line} {Application.processArgv Spec {Split Line}} end
{Show {Map {Application.getArgs plain} StringToAtom}.1} %> '--size=3'
Options = {Application.getCmdArgs Spec}
{Show {AdjoinAt Options 1 {Map Options.1 StringToAtom}}}
%> optRec(1:['in.txt' '--raw'] colour:false name:[a b] size:3 style:plain verbose:true)
{Show {Parse "--sc 1.5 --tiny -nx -ny --style bold --style plain"}}
%> optRec(1:nil colour:true name:[x y] scale:1.5 size:1 style:bold)
{Show {Parse "--big 7"}.size} %> 7
{Show {Application.processArgv list(mode:start all(char:"aA")) ["-A" "x" "-a"]}} %> [all#true [120] [45 97]]
{Show {Application.postProcess [seen#1] record(seen(accumulate(proc {$ Long X} {Show Long#X} end)))}} %> seen#1
%> optRec(nil)
Paired = record(a(single) b(single validate:alt(when(a true) when(true false))))
{Show {Application.processArgv Paired ["--a" "--b"]}} %> optRec(1:nil a:true b:true)
thread _ = {Application.processArgv Paired ["--a"]} end %! usage: the option --b must be given
thread _ = {Application.processArgv Paired ["--b"]} end %! usage: --b does not go with the other options
thread _ = {Application.processArgv Spec {Split "--other"}} end %! usage: there is no option --other
thread _ = {Application.processArgv Spec {Split "-x"}} end %! usage: there is no option -x
thread _ = {Application.processArgv Spec {Split "--s"}} end %! usage: --s could be --size or --style
thread _ = {Application.processArgv Spec {Split "--size"}} end %! usage: the option --size needs a value
thread _ = {Application.processArgv Spec {Split "--size=x"}} end %! usage: the option --size needs an integer, but got x
thread _ = {Application.processArgv Spec {Split "--size=0"}} end %! usage: needs at least 1
thread _ = {Application.processArgv Spec {Split "--size=1 --size=1"}} end %! usage: only once
thread _ = {Application.processArgv Spec {Split "--style=x"}} end %! usage: needs one of [plain bold]
thread _ = {Application.processArgv Spec {Split "--verbose=1"}} end %! usage: takes no value
{Delay 1}
{Application.exit 3}
{Show unreached}
