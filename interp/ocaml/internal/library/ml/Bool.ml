(* bool -> int
   1 for true, and 0 for false. *)
let to_int b = if b then 1 else 0
