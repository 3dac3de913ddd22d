%% Calls {P} while this thread holds the lock L; `lock L then ... end` stands for it.
%% Also: LockIn
proc {Lock.run L P}
   Turn = {Internal.askForLock L}
in
   try {Wait Turn} {P} finally {Internal.leaveLock L} end
end
