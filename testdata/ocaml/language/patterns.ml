(*? echo *)
let kind = function 'a' .. 'z' | '_' -> 1 | '0' .. '9' as c when c <> '0' -> 2 | _ -> 3
(*> val kind : char -> int = <fun> *)
let _ = List.map kind ['q'; '_'; '5'; '0']
(*> - : int list = [1; 1; 2; 3] *)
let swap = function (x, 0, y) | (y, _, x) -> (x, y)
(*> val swap : 'a * int * 'a -> 'a * 'a = <fun> *)
let _ = swap (1, 0, 2), swap (1, 1, 2)
(*> - : (int * int) * (int * int) = ((1, 2), (2, 1)) *)
let size = function [||] -> "none" | [|_|] -> "one" | _ -> "many"
(*> val size : 'a array -> string = <fun> *)
let _ = List.map size [[||]; [|1|]; [|1; 2|]]
(*> - : string list = ["none"; "one"; "many"] *)
let _ = match "ab", 1.5, -1 with "a", _, _ -> 0 | "ab", 1.5, -1 -> 1 | _ -> 2
(*> - : int = 1 *)
let _ = match [1; 2] with [_] | [_; _; _] -> 0 | [a; b] -> a - b | _ -> 2
(*> - : int = -1 *)
let { contents = inside } = ref 3 and (first, _) as pair = (1, 'x')
(*> val inside : int = 3 *)
(*> val first : int = 1 *)
(*> val pair : int * char = (1, 'x') *)
let _ = match lazy (print_endline "forced"; 2) with lazy 1 -> "one" | lazy n -> string_of_int n
(*> forced *)
(*> - : string = "2" *)
let twice (lazy x) = x + x
(*> val twice : int lazy_t -> int = <fun> *)
let _ = twice (lazy 4)
(*> - : int = 8 *)
let _ = match List.assoc 1 [] with s -> s | exception Not_found -> "absent"
(*> - : string = "absent" *)
let _ = try (match 1 with _ -> raise Exit | exception Exit -> "inner") with Exit -> "outer"
(*> - : string = "outer" *)
