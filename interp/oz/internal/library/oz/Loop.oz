%% Calls {P I} for each integer I from From to To, going by Step.
%% Also: For
proc {Loop.'for' From To Step P}
   if Step >= 0 then {Internal.forUp From To Step P} else {Internal.forDown From To Step P} end
end

proc {Internal.forUp I To Step P}
   if I =< To then {P I} {Internal.forUp I+Step To Step P} end
end

proc {Internal.forDown I To Step P}
   if I >= To then {P I} {Internal.forDown I+Step To Step P} end
end

%% Threads Start through {F Accumulator I} for each integer I from From to To, going by Step.
%% Also: ForThread
fun {Loop.forThread From To Step F Start}
   if (Step >= 0 andthen From =< To) orelse (Step < 0 andthen From >= To) then
      {Loop.forThread From+Step To Step F {F Start From}}
   else Start
   end
end

%% Calls {P Is} for each list Is that takes an integer from each From#To#Step of Ranges.
proc {Loop.multiFor Ranges P}
   _ = {Loop.multiForThread Ranges fun {$ _ Is} {P Is} unit end unit}
end

%% Threads Start through {F Accumulator Is} for the same lists Is as Loop.multiFor.
fun {Loop.multiForThread Ranges F Start}
   case Ranges
   of nil then {F Start nil}
   [] (From#To#Step)|Inner then
      {ForThread From To Step
       fun {$ Outer I} {Loop.multiForThread Inner fun {$ Accumulator Is} {F Accumulator I|Is} end Outer} end
       Start}
   end
end

% The rest is what `for` and list comprehensions are translated to.

%% Checks that what is left of a loop's list is nil.
proc {Loop.finish Rest}
   if Rest \= nil then {Internal.typeError '`for`' 'a list' Rest} end
end

%% Returns [{F}] for a loop `for X from F`, or nil if F ends the loop by raising anything but an error.
fun {Loop.draw F}
   try [{F}]
   catch E andthen {Not {IsRecord E} andthen {Member {Label E} [error failure]}} then nil
   end
end

%% Calls {P Exit}, where calling {Exit} leaves P at once; `break` and `continue` stand for it.
proc {Loop.withExit P}
   Exit = {NewName}
in
   try {P proc {$} raise Exit end end} catch !Exit then skip end
end

%% Returns {F Return}, or X as soon as {Return X} is called; the loop feature `return` stands for it.
fun {Loop.withReturn F}
   Return = {NewName}
in
   try {F proc {$ X} raise Return(X) end end} catch Return(X) then X end
end

%% Returns an accumulator for a loop that gives a list, stream, sum, product, best or none.
fun {Loop.accumulator Kind}
   case Kind
   of list then First in list({NewCell First} {NewCell First})
   [] stream then First in stream(First {NewCell First})
   [] sum then number({NewCell 0})
   [] product then number({NewCell 1})
   else best({NewCell nil})
   end
end

%% Returns the procedure of the loop feature Name, such as collect or sum, which adds to Accumulator.
fun {Loop.feature Accumulator Name}
   proc {Keep Better X}
      (Accumulator.1) := case @(Accumulator.1) of [Best] then [{Better Best X}] else [X] end
   end
   proc {Yield X}
      {Loop.emit Accumulator.2 X}
      {Loop.awaitNeed [Accumulator.2]}
   end
   Add = if {Label Accumulator} == stream then Yield else proc {$ X} {Loop.emit Accumulator.2 X} end end
in
   case Name
   of collect then Add
   [] yield then Add
   [] append then proc {$ Xs} {ForAll Xs Add} end
   [] yieldAppend then proc {$ Xs} {ForAll Xs Add} end
   [] prepend then proc {$ Xs} (Accumulator.1) := {Append Xs @(Accumulator.1)} end
   [] sum then proc {$ N} (Accumulator.1) := @(Accumulator.1)+N end
   [] count then proc {$ B} if B then (Accumulator.1) := @(Accumulator.1)+1 end end
   [] multiply then proc {$ N} (Accumulator.1) := @(Accumulator.1)*N end
   [] maximize then proc {$ X} {Keep Max X} end
   [] minimize then proc {$ X} {Keep Min X} end
   end
end

%% Returns what Accumulator has gathered, or if that is no value, the one in the list Default.
fun {Loop.result Accumulator Default}
   case Accumulator
   of list(First End) then {Loop.close End} @First
   [] number(Total) then @Total
   [] best(Best) then
      case {Append @Best Default} of X|_ then X else raise 'for'(noDefaultValue) end end
   end
end

%% Returns the lazy list that {P} yields into Accumulator, in a thread of its own.
fun {Loop.stream Accumulator P}
   thread
      {Loop.awaitNeed [Accumulator.2]}
      {P}
      {Loop.close Accumulator.2}
   end
   Accumulator.1
end

%% Adds X to the list whose unbound end is in the cell End.
proc {Loop.emit End X}
   Rest
in
   (End := Rest) = X|Rest
end

%% Ends the list whose unbound end is in the cell End.
proc {Loop.close End}
   @End = nil
end

%% Waits until the content of one of the cells in Ends is needed.
proc {Loop.awaitNeed Ends}
   {Record.waitNeededFirst {List.toTuple ends {Map Ends Access}}}
end
