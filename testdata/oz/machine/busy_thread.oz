%? slow
% An endless thread does not keep the next block from starting.
declare Stop
proc {Spin} if {IsDet Stop} then {Show stopped} else {Spin} end end
thread {Spin} end
declare Next in
Stop = unit
%> stopped
