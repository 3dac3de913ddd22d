(*? echo *)
let catch f = try Ok (f ()) with e -> Error e
(*> val catch : (unit -> 'a) -> ('a, exn) result = <fun> *)
let s = " Hello, World\n"
(*> val s : string = " Hello, World\n" *)
let _ = String.(length s, sub s 1 5, trim s, escaped s, make 2 'x', concat "-" ["a"; "b"], split_on_char 'l' s, init 3 (fun i -> Char.chr (97 + i)))
(*> - : int * string * string * string * string * string * string list * string = (14, "Hello", "Hello, World", " Hello, World\\n", "xx", "a-b", [" He"; ""; "o, Wor"; "d\n"], "abc") *)
let _ = String.(uppercase_ascii s, lowercase_ascii s, capitalize_ascii "ab", uncapitalize_ascii "AB", map Char.uppercase_ascii "ab", of_seq (to_seq s))
(*> - : string * string * string * string * string * String.t = (" HELLO, WORLD\n", " hello, world\n", "Ab", "aB", "AB", " Hello, World\n") *)
let _ = String.(index s 'l', rindex s 'l', index_from s 5 'o', index_opt s 'z', contains s ',', starts_with ~prefix:" H" s, ends_with ~suffix:"x" s, compare "a" "b")
(*> - : int * int * int * int option * bool * bool * bool * int = (3, 11, 5, None, true, true, false, -1) *)
let _ = String.(fold_left (fun n c -> n + Char.code c) 0 "ab", fold_right List.cons "ab" [], exists (( = ) 'W') s, for_all (( = ) 'W') s)
(*> - : int * char list * bool * bool = (195, ['a'; 'b'], true, false) *)
let _ = List.map catch [(fun () -> String.sub s 9 9); (fun () -> String.make (-1) 'x'); (fun () -> String.make 1 (Char.chr 256))]
(*> - : (string, exn) result list = [Error (Invalid_argument "String.sub / Bytes.sub"); Error (Invalid_argument "Bytes.create"); Error (Invalid_argument "Char.chr")] *)
let _ = Char.(compare 'a' 'c', escaped '\'', escaped '\t', lowercase_ascii 'Q')
(*> - : int * string * string * char = (-2, "\\'", "\\t", 'q') *)
let _ = List.map int_of_string_opt ["12"; "-0x1F"; "0b11"; "1_000"; ""; " 1"; "+7"; "4611686018427387904"; "-4611686018427387904"; "0x7fffffffffffffff"; "-"]
(*> - : int option list = [Some 12; Some (-31); Some 3; Some 1000; None; None; Some 7; None; Some (-4611686018427387904); Some (-1); None] *)
let _ = List.map float_of_string_opt ["1e3"; "1_0.5"; "x"; ".5"; "0x10"; "inf"], bool_of_string_opt "True"
(*> - : float option list * bool option = ([Some 1000.; Some 10.5; None; Some 0.5; Some 16.; Some infinity], None) *)
let _ = List.map string_of_float [1.; 0.1; 1e21; 1. /. 3.; -0.; infinity], int_of_float (-2.7), Float.round 2.5, log10 1000., 2. ** 0.5, mod_float 7.5 2.
(*> - : string list * int * float * float * float * float = (["1."; "0.1"; "1e+21"; "0.333333333333"; "-0."; "inf"], -2, 3., 3., 1.41421356237309515, 1.5) *)
let _ = let b = Bytes.of_string "abcd" in Bytes.set b 0 'x'; Bytes.blit b 0 b 2 2; Bytes.fill b 1 1 '-'; Bytes.(to_string b, sub b 1 2, get b 3, length b)
(*> - : string * bytes * char * int = ("x-xb", Bytes.of_string "-x", 'b', 4) *)
let _ = let b = Buffer.create 1 in Buffer.add_string b "ab"; Buffer.add_char b 'c'; Printf.bprintf b "%d" 1; Buffer.(contents b, length b)
(*> - : string * int = ("abc1", 4) *)
