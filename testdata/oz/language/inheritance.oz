declare
Secret = {NewName}
class Base from BaseObject
   attr log:nil Hidden:0 free
   feat tag:base own
   meth note(X) log := X|@log end
   meth log($) {Reverse @log} end
   meth hello {self note(base)} end
   meth !Secret($) Hidden := @Hidden+1 @Hidden end
   meth swap(New $) log := New end
   meth isFree($) {IsFree @free} end
end
class Left from Base meth hello {self note(left)} Base,hello end end
class Right from Base feat tag:right end
class Both from Left Right
   meth sizes(A B<=2 c:C<=A+B $) A#B#C end
   meth cell(C $) C := @C+1 @C end
   meth later(?P) proc {P} {self note(later)} end end
end
O = {New Both noop}
{O hello}
{{O later($)}}
{Show {O log($)}}  %> [left base later]
{Show O.tag#{IsDet O.own}#{O isFree($)}}  %> right#false#true
{Show {O Secret($)}#{O Secret($)}}  %> 1#2
{Show {O swap(nil $)}}  %> [later base left]
{Show {O sizes(1 3:$)}#{O sizes(1 5 c:0 $)}}  %> (1#2#3)#(1#5#0)
{Show {O cell({NewCell 4} $)}}  %> 5
{Show O#Both}  %> <Object Both>#<Class Both>

fun {Kind P} try {P} none catch error(object(K ...) ...) then K end end
{Show {Kind proc {$} {O missing} end}}  %> lookup
{Show {Kind proc {$} {O note(1 2)} end}}  %> arityMismatch
{Show {Kind proc {$} {O sizes(1 2 _ d:4)} end}}  %> arityMismatch
{Show {Kind proc {$} _ = class $ from Left class $ from Base meth hello skip end end end end}}  %> conflicts
{Show {Kind proc {$} _ = class $ from class $ prop final end end end}}  %> final
{Show {Kind proc {$} _ = {New class $ meth init _ = @nothing end end init} end}}  %> '@'
{Show {Kind proc {$} _ = {New class $ meth init lock skip end end end init} end}}  %> locking
