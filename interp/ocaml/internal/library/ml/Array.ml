(* int -> (int -> 'a) -> 'a array
   `init n f` is a new array of `f 0` up to `f (n - 1)`. *)
let init n f =
  if n < 0 then invalid_arg "Array.init";
  let made = if n = 0 then [||] else Array.make n (f 0) in
  for i = 1 to n - 1 do made.(i) <- f i done;
  made

(* int -> int -> 'a -> 'a array array
   An array of some number of new arrays of some length, filled with one value. *)
let make_matrix rows columns x = Array.init rows (fun _ -> Array.make columns x)

(* 'a array list -> 'a array
   A new array with the elements of all those in a list. *)
let concat arrays = Array.of_list (List.concat_map Array.to_list arrays)

(* 'a array -> int -> int -> 'a -> unit
   Puts a value at each position of the part that starts at a position and has a length. *)
let fill array start length x =
  if start < 0 || length < 0 || length > Array.length array - start then invalid_arg "Array.fill";
  for i = start to start + length - 1 do array.(i) <- x done

(* 'a array -> int -> 'a array -> int -> int -> unit
   Copies from a position of one array to a position of another, for a length. *)
let blit source from target start length =
  if min from start < 0 || length < 0 || length > Array.length source - from || length > Array.length target - start then
    invalid_arg "Array.blit";
  Array.iteri (fun i x -> target.(start + i) <- x) (Array.sub source from length)

(* (int -> 'a -> unit) -> 'a array -> unit
   Applies a function to each position and its element. *)
let iteri f array = for i = 0 to Array.length array - 1 do let () = f i array.(i) in () done

(* ('a -> unit) -> 'a array -> unit
   Applies a function to each element. *)
let iter f array = Array.iteri (fun _ x -> f x) array

(* (int -> 'a -> 'b) -> 'a array -> 'b array
   A new array of a function's results for each position and its element. *)
let mapi f array = Array.init (Array.length array) (fun i -> f i array.(i))

(* ('a -> 'b) -> 'a array -> 'b array
   A new array of a function's results for each element. *)
let map f array = Array.init (Array.length array) (fun i -> f array.(i))

(* ('a -> 'b -> unit) -> 'a array -> 'b array -> unit
   Applies a function to the elements of two arrays of one length, side by side. *)
let iter2 f one other =
  if Array.length one <> Array.length other then invalid_arg "Array.iter2: arrays must have the same length";
  Array.iteri (fun i x -> f x other.(i)) one

(* ('a -> 'b -> 'c) -> 'a array -> 'b array -> 'c array
   Maps two arrays of one length, side by side. *)
let map2 f one other =
  if Array.length one <> Array.length other then invalid_arg "Array.map2: arrays must have the same length";
  Array.mapi (fun i x -> f x other.(i)) one

(* ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a
   `fold_left f a [|x; y|]` is `f (f a x) y`. *)
let fold_left f start array =
  let rec from i sofar = if i = Array.length array then sofar else from (i + 1) (f sofar array.(i)) in
  from 0 start

(* ('a -> 'b -> 'b) -> 'a array -> 'b -> 'b
   `fold_right f [|x; y|] a` is `f x (f y a)`. *)
let fold_right f array start =
  let rec from i sofar = if i < 0 then sofar else from (i - 1) (f array.(i) sofar) in
  from (Array.length array - 1) start

(* ('a -> bool) -> 'a array -> 'a option
   The first element that passes a test, or `None`. *)
let find_opt test array =
  let rec from i = if i = Array.length array then None else let x = array.(i) in if test x then Some x else from (i + 1) in
  from 0

(* ('a -> bool) -> 'a array -> bool
   Whether some element passes a test. *)
let exists test array = Option.is_some (Array.find_opt test array)

(* ('a -> bool) -> 'a array -> bool
   Whether every element passes a test. *)
let for_all test array = not (Array.exists (fun x -> not (test x)) array)

(* 'a -> 'a array -> bool
   Whether a value equals some element. *)
let mem wanted array = Array.exists (fun x -> compare x wanted = 0) array

(* ('a -> 'a -> int) -> 'a array -> unit
   Sorts in place, by a function such as `compare`. Equal elements keep their order. *)
let sort order array = List.iteri (fun i x -> array.(i) <- x) (List.sort order (Array.to_list array))

(* 'a array -> 'a Seq.t
   The elements, as a sequence. *)
let to_seq array = Seq.unfold (fun i -> if i < Array.length array then Some (array.(i), i + 1) else None) 0

(* 'a Seq.t -> 'a array
   A new array with all the elements of a sequence. *)
let of_seq sequence = Array.of_list (List.of_seq sequence)
