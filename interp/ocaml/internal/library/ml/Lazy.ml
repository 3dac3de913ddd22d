(* (unit -> 'a) -> 'a Lazy.t
   `from_fun f` is `lazy (f ())`. *)
let from_fun f = lazy (f ())
