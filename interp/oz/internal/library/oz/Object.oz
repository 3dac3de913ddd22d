%% Returns a new object of the class C, after sending it the message Init.
%% Also: New
fun {Object.new C Init}
   O = {Internal.newObject C}
in
   {O Init}
   O
end
