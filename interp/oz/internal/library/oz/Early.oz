%% Also: ForAll
proc {List.forAll Xs P}
   case Xs of X|Xr then {P X} {ForAll Xr P} [] nil then skip end
end

%% Also: Map
fun {List.map Xs F}
   case Xs of X|Xr then {F X}|{Map Xr F} [] nil then nil end
end

%% Also: FoldL
fun {List.foldL Xs F Start}
   case Xs of X|Xr then {FoldL Xr F {F Start X}} [] nil then Start end
end

%% Also: Append
fun {List.append Xs Ys}
   case Xs of X|Xr then X|{Append Xr Ys} [] nil then Ys end
end

%% Also: Member
fun {List.member X Ys}
   case Ys of Y|Yr then X == Y orelse {Member X Yr} [] nil then false end
end

%% Also: Not
fun {Bool.'not' B}
   if B then false else true end
end

fun {Value.byNeedDot R F}
   {ByNeed fun {$} R.F end}
end

fun {Record.toListInd R}
   {Map {Arity R} fun {$ F} F#R.F end}
end

fun {Record.map R P}
   {FoldL {Arity R} fun {$ S F} {AdjoinAt S F {P R.F}} end R}
end
