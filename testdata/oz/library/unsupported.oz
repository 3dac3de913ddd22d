thread _ = {FD.int 0#9} end %! not-supported: Notional does not support FD
thread _ = {SearchAll fun {$} 1 end} end %! not-supported: Search
thread _ = {OS.system "ls"} end %! not-supported: OS.system
thread _ = {New Open.socket init} end %! not-supported: Open.socket
