%% A class whose method go repeats an action, a procedure or a message, until stop:
%% setRepAll(action:A final:F delay:Milliseconds delayFun:DF number:N) sets it up, and getRep has the same fields.
class Time.repeat
   attr
      Action: dummyRep
      Final: finalRep
      Pause: 1000
      NextPause: fun {$} 1000 end
      Times: ~1 % for ever
      Left: ~1
      Stopped: unit % unbound while it is going
   meth setRepAll(action:A<=dummyRep final:F<=finalRep delay:D<=1000 delayFun:DF<=unit number:N<=~1)
      Time.repeat,setRepAction(A)
      Time.repeat,setRepFinal(F)
      Time.repeat,setRepNum(N)
      Time.repeat,if DF == unit then setRepDelay(D) else setRepDelayFun(DF) end
   end
   meth getRep(action:A<=_ final:F<=_ delay:D<=_ delayFun:DF<=_ number:N<=_ actual:L<=_)
      A#F#D#DF#N#L = @Action#@Final#@Pause#@NextPause#@Times#@Left
   end
   meth setRepAction(A<=dummyRep) Action := A end
   meth setRepFinal(F<=finalRep) Final := F end
   meth setRepDelay(D<=1000) Pause := D NextPause := fun {$} D end end
   meth setRepDelayFun(F<=fun {$} 1000 end) Pause := ~1 NextPause := F end
   meth setRepNum(N<=~1) Times := N Left := N end
   meth go
      Next
      Previous = Stopped := Next
   in
      if {IsDet Previous} then {self Repeat(Next)} else Next = Previous end
   end
   meth stop
      @Stopped = unit
      Left := @Times
   end
   meth Repeat(Stop)
      if {IsDet Stop} then skip
      elseif @Left == 0 then {self stop} {self Perform(@Final)}
      else
         Pause := {@NextPause}
         Due = {Alarm @Pause}
      in
         if @Left > 0 then Left := @Left-1 end
         {self Perform(@Action)}
         {WaitOr Due Stop}
         {self Repeat(Stop)}
      end
   end
   meth Perform(A)
      if {IsProcedure A} then {A} else {self A} end
   end
   meth dummyRep skip end
   meth finalRep skip end
end
