(* 'a -> 'a option
   `some x` is `Some x`. *)
let some x = Some x

(* 'a option -> default:'a -> 'a
   The contents of an option, or the default for `None`. *)
let value option default = match option with Some x -> x | None -> default

(* 'a option -> 'a
   The contents of an option. Raises `Invalid_argument` for `None`. *)
let get = function Some x -> x | None -> invalid_arg "option is None"

(* 'a option -> ('a -> 'b option) -> 'b option
   A function's result for the contents, or `None` if there are none. *)
let bind option f = match option with Some x -> f x | None -> None

(* 'a option option -> 'a option
   The inner option, or `None` if there is none. *)
let join option = Option.bind option Fun.id

(* ('a -> 'b) -> 'a option -> 'b option
   Applies a function to the contents, if there are any. *)
let map f = function Some x -> Some (f x) | None -> None

(* none:'a -> some:('b -> 'a) -> 'b option -> 'a
   A function's result for the contents, or a value for `None`. *)
let fold none some = function Some x -> some x | None -> none

(* ('a -> unit) -> 'a option -> unit
   Applies a function to the contents for its effect, if there are any. *)
let iter f = function Some x -> f x | None -> ()

(* 'a option -> bool
   Whether an option has contents. *)
let is_some = function Some _ -> true | None -> false

(* 'a option -> bool
   Whether an option is `None`. *)
let is_none option = not (Option.is_some option)

(* 'a option -> 'a list
   The list of the contents, which has one element or none. *)
let to_list = function Some x -> [x] | None -> []

(* ('a -> 'a -> bool) -> 'a option -> 'a option -> bool
   Whether both are `None`, or have contents that a test finds equal. *)
let equal same one other = List.equal same (Option.to_list one) (Option.to_list other)

(* none:'e -> 'a option -> ('a, 'e) result
   `Ok` of the contents, or `Error` of a value for `None`. *)
let to_result none = function Some x -> Ok x | None -> Error none
