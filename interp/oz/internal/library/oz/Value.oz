%% Returns a read-only variable that gets the value {F} once it is needed, or a failed value if that raises.
%% Also: ByNeedFuture
fun {Value.byNeedFuture F}
   !!{ByNeed fun {$} {Internal.attempt F} end}
end

%% Returns R.F without waiting: if R or F is still unbound, the field is selected once it is needed.
%% Also: ByNeedDot
fun {Value.byNeedDot R F}
   Select = fun {$} R.F end
in
   if {IsDet R} andthen {IsDet F} then {Internal.attempt Select} else {ByNeedFuture Select} end
end

proc {Internal.bind X Y}
   X = Y
end
