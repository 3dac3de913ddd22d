(* ('a, 'b) Hashtbl.t -> 'a -> 'b
   The value of a key. Raises `Not_found` if it has none. *)
let find table key = match Hashtbl.find_opt table key with Some data -> data | None -> raise Not_found

(* ('a, 'b) Hashtbl.t -> 'a -> bool
   Whether a key has a binding. *)
let mem table key = match Hashtbl.find_opt table key with Some _ -> true | None -> false

(* ('a -> 'b -> unit) -> ('a, 'b) Hashtbl.t -> unit
   Applies a function to the key and the value of each binding. *)
let iter f table = Seq.iter (fun (key, data) -> f key data) (Hashtbl.to_seq table)

(* ('a -> 'b -> 'c -> 'c) -> ('a, 'b) Hashtbl.t -> 'c -> 'c
   Combines the key and the value of each binding with a start. *)
let fold f table start = Seq.fold_left (fun sofar (key, data) -> f key data sofar) start (Hashtbl.to_seq table)

(* ('a, 'b) Hashtbl.t -> 'a Seq.t
   The keys of the bindings. *)
let to_seq_keys table = Seq.map fst (Hashtbl.to_seq table)

(* ('a, 'b) Hashtbl.t -> 'b Seq.t
   The values of the bindings. *)
let to_seq_values table = Seq.map snd (Hashtbl.to_seq table)

(* ('a * 'b) Seq.t -> ('a, 'b) Hashtbl.t
   A new table of some pairs. Of those with one key, the last is kept. *)
let of_seq pairs =
  let table = Hashtbl.create 16 in
  Seq.iter (fun (key, data) -> Hashtbl.replace table key data) pairs;
  table
