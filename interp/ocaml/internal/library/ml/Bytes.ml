(* int -> bytes
   A new sequence of some number of zero bytes. *)
let create n = Bytes.make n '\000'

(* int -> (int -> char) -> bytes
   `init n f` is a new sequence of `f 0` up to `f (n - 1)`. *)
let init n f = Bytes.of_string (String.init n f)

(* bytes -> bytes
   A new sequence with the same bytes. *)
let copy b = Bytes.sub b 0 (Bytes.length b)

(* bytes -> bytes -> bytes
   A new sequence with the bytes of two. *)
let cat one other = Bytes.of_string (Bytes.to_string one ^ Bytes.to_string other)

(* bytes -> int -> int -> string
   The part that starts at a position and has a length, as a string. *)
let sub_string b start length = Bytes.to_string (Bytes.sub b start length)

(* bytes -> int -> int -> char -> unit
   Puts a character at each position of the part that starts at a position and has a length. *)
let fill b start length c =
  if start < 0 || length < 0 || length > Bytes.length b - start then invalid_arg "String.fill / Bytes.fill";
  Bytes.blit (Bytes.make length c) 0 b start length

(* (char -> unit) -> bytes -> unit
   Applies a function to each byte. *)
let iter f b = for i = 0 to Bytes.length b - 1 do let () = f (Bytes.get b i) in () done

(* (char -> char) -> bytes -> bytes
   A new sequence of a function's results for each byte. *)
let map f b = Bytes.init (Bytes.length b) (fun i -> f (Bytes.get b i))
