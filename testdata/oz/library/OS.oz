declare
fun {Draw Seed} {OS.srand Seed} [{OS.rand} {OS.rand}] end
{Show ({Draw 1} == {Draw 1})#({Draw 1} == {Draw 2})} %> true#false
Least Greatest
{OS.randLimits Least Greatest}
{Show Least#Greatest#{All {Draw 3} fun {$ N} N >= Least andthen N =< Greatest end}} %> 0#4294967295#true
{Show {Arity {OS.localTime}}} %> [hour isDst mDay min mon sec wDay yDay year]
{Show {Abs {OS.time} div 31556952 + 70 - {OS.gmTime}.year} =< 1} %> true
