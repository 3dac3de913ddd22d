(* 'a -> ('a, 'e) result
   `ok x` is `Ok x`. *)
let ok x = Ok x

(* 'e -> ('a, 'e) result
   `error e` is `Error e`. *)
let error e = Error e

(* ('a, 'e) result -> default:'a -> 'a
   The contents of `Ok`, or the default for `Error`. *)
let value result default = match result with Ok x -> x | Error _ -> default

(* ('a, 'e) result -> 'a
   The contents of `Ok`. Raises `Invalid_argument` for `Error`. *)
let get_ok = function Ok x -> x | Error _ -> invalid_arg "result is Error _"

(* ('a, 'e) result -> 'e
   The contents of `Error`. Raises `Invalid_argument` for `Ok`. *)
let get_error = function Error e -> e | Ok _ -> invalid_arg "result is Ok _"

(* ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result
   A function's result for the contents of `Ok`. An `Error` is passed on. *)
let bind result f = match result with Ok x -> f x | Error e -> Error e

(* ('a -> 'b) -> ('a, 'e) result -> ('b, 'e) result
   Applies a function to the contents of `Ok`. *)
let map f = function Ok x -> Ok (f x) | Error e -> Error e

(* ('e -> 'f) -> ('a, 'e) result -> ('a, 'f) result
   Applies a function to the contents of `Error`. *)
let map_error f = function Error e -> Error (f e) | Ok x -> Ok x

(* ('a, 'e) result -> bool
   Whether a result is `Ok`. *)
let is_ok = function Ok _ -> true | Error _ -> false

(* ('a, 'e) result -> bool
   Whether a result is `Error`. *)
let is_error result = not (Result.is_ok result)

(* ('a, 'e) result -> 'a option
   The contents of `Ok`, or `None`. *)
let to_option = function Ok x -> Some x | Error _ -> None
