(*? echo *)
let catch f = try Ok (f ()) with e -> Error e
(*> val catch : (unit -> 'a) -> ('a, exn) result = <fun> *)
let a = Array.init 4 (fun i -> i * i mod 3)
(*> val a : int array = [|0; 1; 1; 0|] *)
let _ = Array.(length a, map succ a, mapi ( + ) a, map2 ( * ) a a, append a [|9|], concat [a; a], sub a 1 2, to_list a, of_list [1], of_seq (to_seq a))
(*> - : int * int array * int array * int array * int array * int array * int array * int list * int array * int array = (4, [|1; 2; 2; 1|], [|0; 2; 3; 3|], [|0; 1; 1; 0|], [|0; 1; 1; 0; 9|], [|0; 1; 1; 0; 0; 1; 1; 0|], [|1; 1|], [0; 1; 1; 0], [|1|], [|0; 1; 1; 0|]) *)
let _ = Array.(fold_left ( - ) 0 a, fold_right ( - ) a 0, exists (( = ) 1) a, for_all (( = ) 1) a, mem 2 a, find_opt (( < ) 0) a)
(*> - : int * int * bool * bool * bool * int option = (-2, 0, true, false, false, Some 1) *)
let _ = let b = Array.copy a in Array.sort compare b; Array.blit b 1 b 0 3; Array.fill b 3 1 7; a, b
(*> - : int array * int array = ([|0; 1; 1; 0|], [|0; 1; 1; 7|]) *)
let _ = let m = Array.make_matrix 2 2 0 in m.(0).(1) <- 5; m
(*> - : int array array = [|[|0; 5|]; [|0; 0|]|] *)
let _ = List.map catch [(fun () -> Array.make (-1) 0); (fun () -> Array.sub a 3 2)]
(*> - : (int array, exn) result list = [Error (Invalid_argument "Array.make"); Error (Invalid_argument "Array.sub")] *)
let _ = Hashtbl.(hash 1, hash (-5), hash "hello", hash 1.5, hash (1, "a"), hash [1; 2; 3], hash (Some 'c'), hash (List.init 50 Fun.id))
(*> - : int * int * int * int * int * int * int * int = (883721435, 676793416, 840920576, 819188451, 973911938, 794519639, 497552091, 182325193) *)
let t : (int, string) Hashtbl.t = Hashtbl.create 1
(*> val t : (int, string) Hashtbl.t = <abstr> *)
let () = for i = 1 to 40 do Hashtbl.replace t (i * i mod 37 + i) (string_of_int i) done; Hashtbl.add t 2 "again"; Hashtbl.remove t 6
let _ = Hashtbl.(fold (fun k _ l -> k :: l) t [], length t, find t 2, find_all t 2, mem t 6, find_opt t 6, catch (fun () -> find t 6))
(*> - : int list * int * string * string list * bool * string option * (string, exn) result = ([57; 45; 19; 18; 50; 42; 53; 56; 25; 47; 67; 49; 12; 46; 55; 58; 39; 30; 34; 35; 16; 21; 37; 36; 43; 2; 20; 2], 28, "again", ["again"; "1"], false, None, Error Not_found) *)
let _ = let s = Hashtbl.stats t in Hashtbl.(s.num_bindings, s.num_buckets, s.max_bucket_length, s.bucket_histogram)
(*> - : int * int * int * int array = (28, 16, 4, [|1; 6; 6; 2; 1|]) *)
let _ = let q = Queue.create () in List.iter (fun x -> Queue.add x q) [1; 2; 3]; let first = Queue.pop q in Queue.(first, peek q, length q, fold (fun l x -> x :: l) [] q)
(*> - : int * int * int * int list = (1, 2, 2, [3; 2]) *)
let _ = let s = Stack.create () in List.iter (fun x -> Stack.push x s) [1; 2; 3]; let first = Stack.pop s in Stack.(first, top s, is_empty s, List.of_seq (to_seq s))
(*> - : int * int * bool * int list = (3, 2, false, [2; 1]) *)
let _ = try Stack.pop (Stack.create ()) with Stack.Empty -> Option.value (Queue.take_opt (Queue.create ())) ~default:7
(*> - : int = 7 *)
let _ = Seq.(unfold (fun n -> if n < 6 then Some (n, n + 1) else None) 0 |> filter (fun n -> n mod 2 = 0) |> map succ |> flat_map (fun n -> cons n (return 0))) |> List.of_seq
(*> - : int list = [1; 0; 3; 0; 5; 0] *)
let _ = Option.(map succ (Some 1), bind None some, join (Some (Some 1)), fold ~none:0 ~some:succ (Some 1), to_list none, to_result ~none:"no" None, catch (fun () -> get None + 1))
(*> - : int option * 'a option * int option * int * 'b list * ('c, string) result * (int, exn) result = (Some 2, None, Some 1, 2, [], Error "no", Error (Invalid_argument "option is None")) *)
let _ = Result.(map succ (Ok 1 : (int, int) t), map_error succ (Error 1 : (int, int) t), is_ok (ok 1), to_option (error 1 : (int, int) t), get_ok (Ok 2))
(*> - : (int, int) result * (int, int) result * bool * int option * int = (Ok 2, Error 2, true, None, 2) *)
let _ = catch (fun () -> Fun.protect ~finally:(fun () -> print_endline "finally") (fun () -> 1 / 0)), Fun.flip ( - ) 1 2, Bool.to_int true
(*> finally *)
(*> - : (int, exn) result * int * int = (Error Division_by_zero, 1, 1) *)
