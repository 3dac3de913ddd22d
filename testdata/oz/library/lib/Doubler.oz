functor
export Double
define
   fun {Double X} 2*X end
end
