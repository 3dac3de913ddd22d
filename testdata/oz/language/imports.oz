% Modules may import each other. Each is made once, when it is first needed.
functor
require Odd at 'lib/odd.ozf'
prepare Five = 5
import
   Out at 'x-oz://system/System.ozf'
   Module
   Even at 'lib/even.ozf'
   Never at 'lib/absent.ozf'
define
   {Out.show start}  %> start
   {Out.show {Odd.test Five}}
   %> loaded(even)
   %> true
   [Again] = {Module.link ['lib/even.ozf']}
   {Out.show Again.test == Even.test}  %> true
   {Out.show Never.x}  %! import-failed: absent.oz
end
