functor
import System Odd at 'odd.ozf'
export test:IsEven Name
define
   {System.show loaded(even)}
   Name = even
   fun {IsEven N} N == 0 orelse {Odd.test N-1} end
end
