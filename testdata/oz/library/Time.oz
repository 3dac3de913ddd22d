declare
Signal = {Alarm 2500}
{Delay 1000}
{Show {Time.time}#{IsFuture Signal}} %> 1#true
{Wait Signal}
{Show {Time.time}#Signal} %> 2#unit

Ticker = {New Time.repeat setRepAll(action:proc {$} {Show {Time.time}} end final:proc {$} {Show done} end number:2)}
{Ticker go} %> 2
%> 3
%> done
{Show {Ticker getRep(delay:$)}} %> 1000
Endless = {New class $ from Time.repeat meth tick {Show tick} end end setRepAll(action:tick delayFun:fun {$} 10 end)}
thread {Endless go} end %> tick
{Delay 15} %> tick
{Endless stop}
