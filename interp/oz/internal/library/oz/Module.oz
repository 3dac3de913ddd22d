%% Returns the modules of the functor files at the addresses in a list. Each is made when it is first needed.
%% Also: Link
fun {Module.link Addresses}
   Folder = {Internal.callerFolder}
in
   {Map Addresses fun {$ Address} {Internal.link Address Folder} end}
end

%% Returns the modules of a list of functors, each of which may be given as Address#Functor.
%% Also: Apply
fun {Module.apply Functors}
   {Map Functors fun {$ F} {Module.instantiate case F of _#Named then Named else F end} end}
end

%% Links the imports of the functor F, runs its body, and returns its module.
fun {Module.instantiate F}
   Imports#Make#Folder = {Internal.functorParts F}
in
   {Make {Record.map Imports fun {$ Address} {Internal.link Address Folder} end}}
end

%% Runs the functor F as an application; a file that holds just a functor stands for it.
proc {Module.run F}
   _ = {Module.instantiate F}
end

fun {Internal.link Address Folder}
   case {Internal.findModule {VirtualString.toAtom Address} Folder}
   of known(M) then M
   [] new(M Path) then
      {ByNeed fun {$} {Internal.attempt fun {$} {Module.instantiate {Internal.loadFunctor Path}} end} end M}
      M
   end
end

% Returns {F}, or a failed value that raises its exception in whoever needs the result.
fun {Internal.attempt F}
   try {F} catch E then {Internal.failedWith E} end
end
