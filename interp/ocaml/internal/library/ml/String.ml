(* char Seq.t -> String.t
   The string of all the characters of a sequence. *)
let of_seq characters = String.concat "" (List.of_seq (Seq.map (String.make 1) characters))

(* string -> char Seq.t
   The characters, as a sequence. *)
let to_seq s = Seq.unfold (fun i -> if i < String.length s then Some (s.[i], i + 1) else None) 0

(* int -> (int -> char) -> string
   `init n f` is the string of `f 0` up to `f (n - 1)`. *)
let init n f =
  if n < 0 then invalid_arg "Bytes.create";
  String.concat "" (List.init n (fun i -> String.make 1 (f i)))

(* (int -> char -> char) -> string -> string
   The string of a function's results for each position and its character. *)
let mapi f s = String.init (String.length s) (fun i -> f i s.[i])

(* (char -> char) -> string -> string
   The string of a function's results for each character. *)
let map f s = String.mapi (fun _ c -> f c) s

(* (int -> char -> unit) -> string -> unit
   Applies a function to each position and its character. *)
let iteri f s = for i = 0 to String.length s - 1 do let () = f i s.[i] in () done

(* (char -> unit) -> string -> unit
   Applies a function to each character. *)
let iter f s = String.iteri (fun _ c -> f c) s

(* ('a -> char -> 'a) -> 'a -> string -> 'a
   Combines a start with each character, from the left. *)
let fold_left f start s = Seq.fold_left f start (String.to_seq s)

(* (char -> 'a -> 'a) -> string -> 'a -> 'a
   Combines each character with a start, from the right. *)
let fold_right f s start = List.fold_right f (List.of_seq (String.to_seq s)) start

(* (char -> bool) -> string -> bool
   Whether some character passes a test. *)
let exists test s =
  let rec from i = i < String.length s && (test s.[i] || from (i + 1)) in
  from 0

(* (char -> bool) -> string -> bool
   Whether every character passes a test. *)
let for_all test s = not (String.exists (fun c -> not (test c)) s)
