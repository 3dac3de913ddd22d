(* 'a Seq.t
   The sequence with no element. *)
let empty () = Seq.Nil

(* 'a -> 'a Seq.t -> 'a Seq.t
   An element, followed by a sequence. *)
let cons x rest () = Seq.Cons (x, rest)

(* 'a -> 'a Seq.t
   The sequence of one element. *)
let return x = Seq.cons x Seq.empty

(* ('b -> ('a * 'b) option) -> 'b -> 'a Seq.t
   The elements that a function gives with each next state, until it gives `None`. *)
let rec unfold next state () =
  match next state with Some (x, later) -> Seq.Cons (x, unfold next later) | None -> Seq.Nil

(* 'a Seq.t -> 'a Seq.t -> 'a Seq.t
   One sequence, followed by another. *)
let rec append (front : 'a Seq.t) (back : 'a Seq.t) () =
  match front () with Seq.Cons (x, rest) -> Seq.Cons (x, append rest back) | Seq.Nil -> back ()

(* ('a -> 'b option) -> 'a Seq.t -> 'b Seq.t
   The contents of those results of a function that are not `None`. *)
let rec filter_map f sequence () =
  match sequence () with
  | Seq.Cons (x, rest) -> (match f x with Some y -> Seq.Cons (y, filter_map f rest) | None -> filter_map f rest ())
  | Seq.Nil -> Seq.Nil

(* ('a -> 'b) -> 'a Seq.t -> 'b Seq.t
   The results of a function for each element. *)
let map f sequence = Seq.filter_map (fun x -> Some (f x)) sequence

(* ('a -> bool) -> 'a Seq.t -> 'a Seq.t
   The elements that pass a test. *)
let filter test sequence = Seq.filter_map (fun x -> if test x then Some x else None) sequence

(* ('a -> 'b Seq.t) -> 'a Seq.t -> 'b Seq.t
   Joins the sequences that a function gives for each element. *)
let rec flat_map f sequence () =
  match sequence () with Seq.Cons (x, rest) -> Seq.append (f x) (flat_map f rest) () | Seq.Nil -> Seq.Nil

(* ('a -> 'b -> 'a) -> 'a -> 'b Seq.t -> 'a
   Combines a start with each element in turn. *)
let rec fold_left f sofar sequence =
  match sequence () with Seq.Cons (x, rest) -> fold_left f (f sofar x) rest | Seq.Nil -> sofar

(* ('a -> unit) -> 'a Seq.t -> unit
   Applies a function to each element. *)
let iter f sequence = Seq.fold_left (fun () x -> f x) () sequence
