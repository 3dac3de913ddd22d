%% Binds Front to the characters of S before the first Separator, and Back to those after it.
proc {String.token S Separator ?Front ?Back}
   Front = {Internal.token 'String.token' S Separator Back}
end

%% Returns the list of the pieces of S between the characters Separator; an empty last piece is left out.
fun {String.tokens S Separator}
   if S == nil then nil
   else
      Rest
      Front = {Internal.token 'String.tokens' S Separator Rest}
   in
      Front|{String.tokens Rest Separator}
   end
end

fun {Internal.token Who S Separator ?Back}
   case S
   of C|Cr then if C == Separator then Back = Cr nil else C|{Internal.token Who Cr Separator Back} end
   [] nil then Back = nil nil
   else {Internal.typeError Who 'a string' S} nil
   end
end

fun {Internal.isStringFrom S}
   case S of C|Cr then {IsChar C} andthen {Internal.isStringFrom Cr} else S == nil end
end
