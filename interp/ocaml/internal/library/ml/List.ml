(* 'a list -> int
   The number of elements. *)
let length list =
  let rec count n = function [] -> n | _ :: rest -> count (n + 1) rest in
  count 0 list

(* 'a list -> 'b list -> int
   Compares the lengths of two lists, looking no further than the shorter. *)
let rec compare_lengths one other =
  match one, other with
  | _ :: one, _ :: other -> compare_lengths one other
  | _ :: _, [] -> 1
  | [], _ :: _ -> -1
  | [], [] -> 0

(* 'a list -> int -> int
   Compares the length of a list with a number. *)
let rec compare_length_with list n =
  match list with
  | [] -> compare 0 n
  | _ :: rest -> if n > 0 then compare_length_with rest (n - 1) else 1

(* 'a -> 'a list -> 'a list
   `cons x rest` is `x :: rest`. *)
let cons x rest = x :: rest

(* 'a list -> 'a
   The first element. Raises `Failure` if there is none. *)
let hd = function first :: _ -> first | [] -> failwith "hd"

(* 'a list -> 'a list
   All but the first element. Raises `Failure` if there is none. *)
let tl = function _ :: rest -> rest | [] -> failwith "tl"

(* 'a list -> int -> 'a option
   The element at a position, counted from 0, or `None` if the list is too short. *)
let rec nth_opt list n =
  match list with
  | _ when n < 0 -> invalid_arg "List.nth"
  | x :: rest -> if n = 0 then Some x else nth_opt rest (n - 1)
  | [] -> None

(* 'a list -> int -> 'a
   The element at a position, counted from 0. Raises `Failure` if the list is too short. *)
let nth list n = match List.nth_opt list n with Some x -> x | None -> failwith "nth"

(* 'a list -> 'a list -> 'a list
   The first list backwards, followed by the second. *)
let rec rev_append front back = match front with x :: rest -> rev_append rest (x :: back) | [] -> back

(* 'a list -> 'a list
   The elements backwards. *)
let rev list = List.rev_append list []

(* int -> (int -> 'a) -> 'a list
   `init n f` is `[f 0; ...; f (n - 1)]`. *)
let init n f =
  let rec from i made = if i = n then List.rev made else from (i + 1) (f i :: made) in
  if n < 0 then invalid_arg "List.init" else from 0 []

(* 'a list list -> 'a list
   Joins the lists of a list. *)
let concat lists = List.fold_right ( @ ) lists []

(* ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
   `fold_left f a [x; y]` is `f (f a x) y`. *)
let rec fold_left f sofar = function x :: rest -> fold_left f (f sofar x) rest | [] -> sofar

(* ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
   `fold_right f [x; y] a` is `f x (f y a)`. *)
let fold_right f list start = List.fold_left (fun sofar x -> f x sofar) start (List.rev list)

(* ('a -> unit) -> 'a list -> unit
   Applies a function to each element. *)
let rec iter f = function x :: rest -> let () = f x in iter f rest | [] -> ()

(* (int -> 'a -> unit) -> 'a list -> unit
   Applies a function to each position and its element. *)
let iteri f list = ignore (List.fold_left (fun i x -> let () = f i x in i + 1) 0 list)

(* ('a -> 'b) -> 'a list -> 'b list
   The results of a function for each element, backwards. *)
let rev_map f list =
  let rec onto made = function x :: rest -> onto (f x :: made) rest | [] -> made in
  onto [] list

(* ('a -> 'b) -> 'a list -> 'b list
   `map f [x; y]` is `[f x; f y]`. *)
let map f list = List.rev (List.rev_map f list)

(* (int -> 'a -> 'b) -> 'a list -> 'b list
   `mapi f [x; y]` is `[f 0 x; f 1 y]`. *)
let mapi f list =
  let rec from i made = function x :: rest -> from (i + 1) (f i x :: made) rest | [] -> List.rev made in
  from 0 [] list

(* ('a -> 'b option) -> 'a list -> 'b list
   The contents of those results of a function that are not `None`. *)
let filter_map f list = List.rev (List.fold_left (fun made x -> match f x with Some y -> y :: made | None -> made) [] list)

(* ('a -> 'b list) -> 'a list -> 'b list
   Joins the lists that a function gives for each element. *)
let concat_map f list = List.concat (List.map f list)

(* ('a -> 'b -> 'a * 'c) -> 'a -> 'b list -> 'a * 'c list
   Maps a list while passing a value from each element to the next. *)
let fold_left_map f start list =
  let last, made = List.fold_left (fun (sofar, made) x -> let sofar, y = f sofar x in (sofar, y :: made)) (start, []) list in
  (last, List.rev made)

(* ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a
   Folds two lists side by side. Raises `Invalid_argument` if their lengths differ. *)
let rec fold_left2 f sofar one other =
  match one, other with
  | x :: one, y :: other -> fold_left2 f (f sofar x y) one other
  | [], [] -> sofar
  | _ -> invalid_arg "List.fold_left2"

(* ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c
   Folds two lists side by side, from the right. Raises `Invalid_argument` if their lengths differ. *)
let fold_right2 f one other start =
  if List.compare_lengths one other <> 0 then invalid_arg "List.fold_right2";
  List.fold_left2 (fun sofar x y -> f x y sofar) start (List.rev one) (List.rev other)

(* ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
   Applies a function to the elements of two lists, side by side. Raises `Invalid_argument` if their lengths differ. *)
let rec iter2 f one other =
  match one, other with
  | x :: one, y :: other -> let () = f x y in iter2 f one other
  | [], [] -> ()
  | _ -> invalid_arg "List.iter2"

(* ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
   `map2 f [a; b] [x; y]` is `[f a x; f b y]`. Raises `Invalid_argument` if the lengths differ. *)
let map2 f one other =
  let rec onto made one other =
    match one, other with
    | x :: one, y :: other -> onto (f x y :: made) one other
    | [], [] -> List.rev made
    | _ -> invalid_arg "List.map2"
  in
  onto [] one other

(* ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
   What `map2` gives, backwards. *)
let rev_map2 f one other = List.rev (List.map2 f one other)

(* ('a -> bool) -> 'a list -> bool
   Whether every element passes a test. *)
let rec for_all test = function x :: rest -> test x && for_all test rest | [] -> true

(* ('a -> bool) -> 'a list -> bool
   Whether some element passes a test. *)
let rec exists test = function x :: rest -> test x || exists test rest | [] -> false

(* ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
   Whether the elements of two lists all pass a test, side by side. *)
let rec for_all2 test one other =
  match one, other with
  | x :: one, y :: other -> test x y && for_all2 test one other
  | [], [] -> true
  | _ -> invalid_arg "List.for_all2"

(* ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
   Whether the elements of two lists pass a test at some position. *)
let rec exists2 test one other =
  match one, other with
  | x :: one, y :: other -> test x y || exists2 test one other
  | [], [] -> false
  | _ -> invalid_arg "List.exists2"

(* ('a -> 'a -> bool) -> 'a list -> 'a list -> bool
   Whether two lists have one length, and elements that a test finds equal. *)
let equal same one other = List.compare_lengths one other = 0 && List.for_all2 same one other

(* ('a -> 'a -> int) -> 'a list -> 'a list -> int
   Compares two lists by their first elements that differ. *)
let rec compare order one other =
  match one, other with
  | x :: one, y :: other -> (match order x y with 0 -> compare order one other | outcome -> outcome)
  | _ -> List.compare_lengths one other

(* 'a -> 'a list -> bool
   Whether a value equals some element. *)
let rec mem wanted = function x :: rest -> compare x wanted = 0 || mem wanted rest | [] -> false

(* 'a -> 'a list -> bool
   Whether a value is some element itself, by `==`. *)
let memq wanted list = List.exists (fun x -> x == wanted) list

(* ('a -> 'b option) -> 'a list -> 'b option
   The first result of a function that is not `None`, if there is one. *)
let rec find_map f = function
  | x :: rest -> (match f x with None -> find_map f rest | found -> found)
  | [] -> None

(* ('a -> bool) -> 'a list -> 'a option
   The first element that passes a test, or `None`. *)
let rec find_opt test = function x :: rest -> if test x then Some x else find_opt test rest | [] -> None

(* ('a -> bool) -> 'a list -> 'a
   The first element that passes a test. Raises `Not_found` if none does. *)
let find test list = match List.find_opt test list with Some x -> x | None -> raise Not_found

(* ('a -> bool) -> 'a list -> 'a list
   The elements that pass a test. *)
let filter test list =
  let rec onto kept = function x :: rest -> onto (if test x then x :: kept else kept) rest | [] -> List.rev kept in
  onto [] list

(* (int -> 'a -> bool) -> 'a list -> 'a list
   The elements that pass a test which also gets their position. *)
let filteri test list = List.concat (List.mapi (fun i x -> if test i x then [x] else []) list)

(* ('a -> ('b, 'c) Either.t) -> 'a list -> 'b list * 'c list
   The contents of a function's `Left` results, and of its `Right` ones. *)
let partition_map f list =
  let place (lefts, rights) x =
    match f x with Either.Left y -> (y :: lefts, rights) | Either.Right y -> (lefts, y :: rights)
  in
  let lefts, rights = List.fold_left place ([], []) list in
  (List.rev lefts, List.rev rights)

(* ('a -> bool) -> 'a list -> 'a list * 'a list
   The elements that pass a test, and those that do not. *)
let partition test list = List.partition_map (fun x -> if test x then Either.Left x else Either.Right x) list

(* 'a -> ('a * 'b) list -> 'b option
   The value in the first pair that has a key, or `None`. *)
let rec assoc_opt key = function
  | (other, data) :: rest -> if compare other key = 0 then Some data else assoc_opt key rest
  | [] -> None

(* 'a -> ('a * 'b) list -> 'b
   The value in the first pair that has a key. Raises `Not_found` if none has. *)
let assoc key pairs = match List.assoc_opt key pairs with Some data -> data | None -> raise Not_found

(* 'a -> ('a * 'b) list -> 'b
   Like `assoc`, but compares keys by `==`. *)
let assq key pairs = snd (List.find (fun (other, _) -> other == key) pairs)

(* 'a -> ('a * 'b) list -> bool
   Whether some pair has a key. *)
let mem_assoc key pairs = Option.is_some (List.assoc_opt key pairs)

(* 'a -> ('a * 'b) list -> ('a * 'b) list
   The pairs without the first that has a key. *)
let rec remove_assoc key = function
  | pair :: rest -> if compare (fst pair) key = 0 then rest else pair :: remove_assoc key rest
  | [] -> []

(* ('a * 'b) list -> 'a list * 'b list
   The first elements of some pairs, and their second elements. *)
let split pairs = (List.map fst pairs, List.map snd pairs)

(* 'a list -> 'b list -> ('a * 'b) list
   Pairs the elements of two lists. Raises `Invalid_argument` if their lengths differ. *)
let combine one other =
  if List.compare_lengths one other <> 0 then invalid_arg "List.combine";
  List.map2 (fun x y -> (x, y)) one other

(* ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list
   Makes one sorted list of two. Of equal elements, those of the first come first. *)
let merge order one other =
  let rec onto made one other =
    match one with
    | [] -> List.rev_append made other
    | x :: xs ->
      match other with
      | [] -> List.rev_append made one
      | y :: ys -> if order x y > 0 then onto (y :: made) one ys else onto (x :: made) xs other
  in
  onto [] one other

(* ('a -> 'a -> int) -> 'a list -> 'a list
   Sorts by a function such as `compare`. Equal elements keep their order. *)
let sort order list =
  let rec pairwise merged = function
    | one :: other :: runs -> pairwise (List.merge order one other :: merged) runs
    | last -> List.rev_append merged last
  in
  let rec finish = function [] -> [] | [sorted] -> sorted | runs -> finish (pairwise [] runs) in
  finish (List.map (fun x -> [x]) list)

(* ('a -> 'a -> int) -> 'a list -> 'a list
   Sorts, and keeps one of each group of equal elements. *)
let sort_uniq order list =
  let keep kept x = match kept with last :: _ when order last x = 0 -> kept | _ -> x :: kept in
  List.rev (List.fold_left keep [] (List.sort order list))

(* 'a list -> 'a Seq.t
   The elements, as a sequence. *)
let to_seq list = Seq.unfold (function x :: rest -> Some (x, rest) | [] -> None) list

(* 'a Seq.t -> 'a list
   All the elements of a sequence. *)
let of_seq sequence = List.rev (Seq.fold_left (fun made x -> x :: made) [] sequence)
