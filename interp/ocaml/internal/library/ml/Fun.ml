(* 'a -> 'a
   Its argument. *)
let id x = x

(* 'a -> 'b -> 'a
   Its first argument, whatever the second is. *)
let const x _ = x

(* ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
   A function with its two arguments swapped. *)
let flip f x y = f y x

(* ('a -> bool) -> 'a -> bool
   The opposite of a test. *)
let negate test x = not (test x)

(* finally:(unit -> unit) -> (unit -> 'a) -> 'a
   Calls a function, and then `finally`, even if the first raises an exception. *)
let protect finally work =
  match work () with
  | result -> let () = finally () in result
  | exception problem -> finally (); raise problem
