(* 'a -> ('a -> 'b) -> 'b
   `x |> f` is `f x`. *)
let ( |> ) x f = f x

(* ('a -> 'b) -> 'a -> 'b
   `f @@ x` is `f x`. *)
let ( @@ ) f x = f x

(* unit -> string
   Reads a line of standard input, without its end. Raises `End_of_file` if none is left. *)
let read_line () = input_line stdin

(* unit -> int
   Reads a line of standard input as an integer. *)
let read_int () = int_of_string (read_line ())

(* unit -> int option
   Reads a line of standard input as an integer, or gives `None`. *)
let read_int_opt () = int_of_string_opt (read_line ())

(* unit -> float
   Reads a line of standard input as a float. *)
let read_float () = float_of_string (read_line ())
