(*? echo *)
type t = A | B of int | C of t * t | D | E of (int * int)
(*> type t = A | B of int | C of t * t | D | E of (int * int) *)
type stream = More of int * (unit -> stream)
(*> type stream = More of int * (unit -> stream) *)
let _ = [B (-1); C (A, B 2); E (1, 2)], Some (Some (-0.5)), ref [|'a'; '\n'; '\200'|]
(*> - : t list * float option option * char array ref = ([B (-1); C (A, B 2); E (1, 2)], Some (Some (-0.5)), {contents = [|'a'; '\n'; '\200'|]}) *)
let _ = List.sort compare [C (A, A); D; B 2; A; B 1]
(*> - : t list = [A; D; B 1; B 2; C (A, A)] *)
let _ = 1., 0.1, 1e100, 1. /. 3., 1e-7, infinity, nan, -0., 123456789012345678.
(*> - : float * float * float * float * float * float * float * float * float = (1., 0.1, 1e+100, 0.333333333333333315, 1e-07, infinity, nan, -0., 123456789012345680.) *)
let _ = "tab\t\"é\"\\\001", Bytes.make 2 'x', lazy 1 |> Lazy.force
(*> - : string * bytes * int = ("tab\t\"é\"\\\001", Bytes.of_string "xx", 1) *)
let _ = max_int + 1, min_int - 1, max_int * 2, -7 / 2, -7 mod 2, min_int / -1, abs min_int
(*> - : int * int * int * int * int * int * int = (-4611686018427387904, 4611686018427387903, -2, -3, -1, -4611686018427387904, -4611686018427387904) *)
let _ = 1 lsl 62, -1 lsr 1, -8 asr 1, 6 land 3, 6 lor 3, 6 lxor 3, lnot 0
(*> - : int * int * int * int * int * int * int = (-4611686018427387904, 4611686018427387903, -4, 2, 7, 5, -1) *)
let _ = nan = nan, compare nan nan, nan < 1., nan <> nan, [1; 2] < [1; 2; 0], [|9|] < [|1; 2|], "b" > "ab"
(*> - : bool * int * bool * bool * bool * bool * bool = (false, 0, false, true, true, true, true) *)
let _ = let r = ref 1 in r == r, r == ref 1, r = ref 1, None == None
(*> - : bool * bool * bool * bool = (true, false, true, true) *)
let _ = let rec ones = 1 :: 2 :: ones in List.nth ones 5
(*> - : int = 2 *)
let _ = let rec s = More (1, fun () -> s) in let More (_, next) = s in let More (n, _) = next () in n
(*> - : int = 1 *)
let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1)
(*> val even : int -> bool = <fun> *)
(*> val odd : int -> bool = <fun> *)
let _ = even 10, odd 10
(*> - : bool * bool = (true, false) *)
let _ = let made = ref [] in for i = 3 downto 1 do made := (fun () -> i) :: !made done; List.map (fun f -> f ()) !made
(*> - : int list = [1; 2; 3] *)
let _ = let i = ref 0 in while !i < 5 do incr i done; for _ = max_int to max_int do incr i done; !i
(*> - : int = 6 *)
let _ = List.fold_left (fun f x y -> f (x + y)) Fun.id [1; 2] 3, (fun x -> Fun.id) 1 2, fst (succ, 0) 1
(*> - : int * int * int = (6, 2, 2) *)
let _ = Array.make 400 0 |> Array.to_list |> List.map (fun _ -> ())
(*> - : unit list = [(); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); (); ...] *)
let _ = String.make 400 'x'
(*> - : string = "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"... (* string length 400; truncated *) *)
