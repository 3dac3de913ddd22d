%? input first line
%? input é2
declare
class TextFile from Open.file Open.text end
Out = {New TextFile init(name:stdout)}
{Out putS("to "#stdout)} %> to stdout
In = {New TextFile init(name:stdin)}
{Out putS({In getS($)})} %> first line
{Out putC({In getC($)})}
{In unGetC}
{Out write(vs:{{New Open.file dOpen(0 1)} read(list:$ size:all)})} %> éé2
{Show {In getS($)}#{In atEnd($)}} %> false#true

F = {New TextFile init(name:"data.txt" flags:[write create truncate])}
{Show {F write(vs:"one\ntwo" len:$)}} %> 7
{F seek(offset:1)}
{F putC(&N)}
{F close}
{{New Open.file init(name:'data.txt' flags:[write append])} write(vs:"\né")}
G = {New TextFile init(url:'data.txt')}
{Show {StringToAtom {G getS($)}}#{G tell(offset:$)}#{G atEnd($)}} %> oNe#4#false
{Show {G read(list:$ size:2 tail:rest)}} %> 116|119|rest
{G seek(whence:'end' offset:~2)}
{Show {G getS($)}#{G getS($)}#{G getC($)}#{G read(list:_ len:$)}} %> [233]#false#false#0
{Show {Length {{New Open.file init(name:'data.txt' flags:[read binary])} read(list:$ size:all)}}} %> 10

{Show try {New Open.file init(name:absent)} catch system(os(os Operation Number _) ...) then Operation#Number end} %> open#2
thread _ = {New Open.file init(name:absent flags:[write])} end %! file-error: add the flag create
thread _ = {New Open.file init(name:'data.txt' flags:[write create exclude])} end %! file-error: cannot open "data.txt"
thread _ = {New Open.file init(name:absent flags:[reed])} end %! file-error: reed is no flag
thread _ = {New Open.file init} end %! file-error: init needs the name of a file
thread {F putS(more)} end %! file-error: the method write needs a file that is open
thread {G write(vs:more)} end %! file-error: it was not opened with the flag write
thread {G seek(offset:~1)} end %! file-error: there is no such position
