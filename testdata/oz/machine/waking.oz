% Equality is decided when two unbound variables become one.
local A B R in
   thread R = (A == B) end
   {Delay 1}
   A = B
   {Show R == true}  %> true
end

% Threads that wait for two variables which become one wake in the order they began.
local A B in
   thread {Wait A} {Show first} end
   thread {Wait A} {Show second} end
   {Delay 1}
   A = B
   B = 1
   {Delay 1}
end
%> first
%> second

% Binding a by-need variable triggers it too, and an alias inherits the trigger.
local X = {ByNeed fun {$} {Show triggered} 1 end} Y in
   Y = X
   {Delay 1}
   {Show before}
   Y = 1
   {Delay 1}
end
%> before
%> triggered

% Binding a read-only view waits for its source, even as a builtin's result.
local Source View = !!Source C = {NewCell 7} in
   thread {Delay 1} {Show source} Source = 7 end
   {Exchange C View 8}
   {Show View#@C}
end
%> source
%> 7#8

% A busy thread does not stop time, nor starve the others.
local Stop proc {Spin} if {IsDet Stop} then {Show stopped} else {Spin} end end in
   thread {Delay 2} Stop = unit end
   {Spin}
end
%> stopped
