functor
import Even(test:IsEven) at 'even.ozf'
export Test
define
   fun {Test N} N \= 0 andthen {IsEven N-1} end
end
