(* A function keeps the environment that it was made in.
   Try: notional trace --from 7 closures.ml *)
let k = 2
let add_k n = n + k
let k = 0
let a = 5
let result = add_k a

let () = Printf.printf "%d, though k is now %d\n" result k
(*> 7, though k is now 0 *)
