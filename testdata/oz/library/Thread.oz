declare
Me = {Thread.this}
{Show {IsThread Me}#{IsThread me}#(Me == {Thread.this})#{Thread.state Me}} %> true#false#true#runnable
{Thread.setThisPriority low}
{Show {Thread.getPriority Me}} %> low
{Thread.setPriority Me high}
{Show {Thread.getThisPriority}} %> high

T
thread T = {Thread.this} try {Wait _} catch E then {Show caught(E)} end {Wait _} end
{Thread.preempt Me}
{Show {Thread.state T}} %> blocked
{Thread.injectException T stop}
{Delay 1} %> caught(stop)
{Thread.terminate T}
{Delay 1}
{Show {Thread.state T}} %> terminated

U Go
thread U = {Thread.this} {Wait Go} {Show resumed} end
{Thread.suspend U}
Go = unit
{Delay 1}
{Show {Thread.isSuspended U}} %> true
{Thread.resume U} %> resumed
thread {Thread.setThisPriority 1} end %! type-error: low, medium or high
