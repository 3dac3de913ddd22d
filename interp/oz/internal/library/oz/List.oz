% Making lists, and taking them apart by position.

%% Returns a list of N new variables.
%% Also: MakeList
fun {List.make N}
   {Internal.variables {Internal.checked 'MakeList' int N} nil}
end

%% Returns a list of N new variables that ends in Tail, not in nil.
fun {List.withTail N Tail}
   {Internal.variables {Internal.checked 'List.withTail' natural N} Tail}
end

fun {Internal.variables N Tail}
   if N > 0 then _|{Internal.variables N-1 Tail} else Tail end
end

%% Returns the list of the integers from From to To, going by Step.
fun {List.number From To Step}
   _ = {Internal.checked 'List.number' int From}
   _ = {Internal.checked 'List.number' int To}
   if {Internal.checked 'List.number' int Step} == 0 andthen From >= To then
      {Internal.typeError 'List.number' 'a step other than 0' Step}
   end
   if Step > 0 then {Internal.countUp From To Step} else {Internal.countDown From To Step} end
end

fun {Internal.countUp I To Step}
   if I > To then nil else I|{Internal.countUp I+Step To Step} end
end

fun {Internal.countDown I To Step}
   if I < To then nil else I|{Internal.countDown I+Step To Step} end
end

fun {Internal.isListFrom Xs}
   case Xs of _|Xr then {Internal.isListFrom Xr} else Xs == nil end
end

fun {Internal.lengthFrom Xs N}
   case Xs of _|Xr then {Internal.lengthFrom Xr N+1} [] nil then N else {Internal.notList 'Length' Xs} end
end

%% Returns the elements of Xs followed by those of Ys.
%% Also: Append
fun {List.append Xs Ys}
   case Xs of X|Xr then X|{Append Xr Ys} [] nil then Ys else {Internal.notList 'Append' Xs} end
end

%% Returns the elements of Xs in the opposite order.
%% Also: Reverse
fun {List.reverse Xs}
   {Internal.reverseOnto Xs nil}
end

fun {Internal.reverseOnto Xs Ys}
   case Xs of X|Xr then {Internal.reverseOnto Xr X|Ys} [] nil then Ys else {Internal.notList 'Reverse' Xs} end
end

% As in Mozart, Nth extends a list that is still unbound, and does not wait for it.
fun {Internal.nthFrom Xs Position N}
   if {IsFree Xs} then Xs = _|_ end
   case Xs
   of X|Xr then if Position == N then X else {Internal.nthFrom Xr Position+1 N} end
   [] nil then
      {Internal.explain failure(debug:unit) 'out-of-range' 'Nth needs element '#N#', but the length of the list is '#Position-1}
   else {Internal.notList 'Nth' Xs}
   end
end

%% Returns the last element of Xs.
fun {List.last Xs}
   case Xs
   of X|nil then X
   [] _|Xr then {List.last Xr}
   else {Internal.typeError 'List.last' 'a list that is not empty' Xs} unit
   end
end

%% Returns the first N elements of Xs, or all if it has fewer.
fun {List.take Xs N}
   {Internal.take Xs {Internal.checked 'List.take' natural N}}
end

fun {Internal.take Xs N}
   if N == 0 then nil
   elsecase Xs of X|Xr then X|{Internal.take Xr N-1}
   [] nil then nil
   else {Internal.notList 'List.take' Xs}
   end
end

%% Returns Xs without its first N elements, or nil if it has fewer.
fun {List.drop Xs N}
   {Internal.drop Xs {Internal.checked 'List.drop' natural N}}
end

fun {Internal.drop Xs N}
   if N == 0 then Xs
   elsecase Xs of _|Xr then {Internal.drop Xr N-1}
   [] nil then nil
   else {Internal.notList 'List.drop' Xs}
   end
end

%% Binds Front to the first N elements of Xs, and Back to the rest.
proc {List.takeDrop Xs N ?Front ?Back}
   Front = {Internal.takeDrop Xs {Internal.checked 'List.takeDrop' natural N} Back}
end

fun {Internal.takeDrop Xs N ?Back}
   if N == 0 then Back = Xs nil
   elsecase Xs of X|Xr then X|{Internal.takeDrop Xr N-1 Back}
   [] nil then Back = nil nil
   else {Internal.notList 'List.takeDrop' Xs}
   end
end

%% Returns the elements of Xs, with each that is a list replaced by its own elements, to any depth.
%% Also: Flatten
fun {List.flatten Xs}
   if {IsList Xs} then {Internal.flattenOnto Xs nil} else Xs end
end

fun {Internal.flattenOnto Xs Ys}
   case Xs
   of nil then Ys
   [] X|Xr andthen {IsList X} then {Internal.flattenOnto X {Internal.flattenOnto Xr Ys}}
   [] X|Xr then X|{Internal.flattenOnto Xr Ys}
   end
end
