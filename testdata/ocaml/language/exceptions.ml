(*? echo *)
exception E of int * string
(*> exception E of int * string *)
let catch f = try Ok (f ()) with e -> Error e
(*> val catch : (unit -> 'a) -> ('a, exn) result = <fun> *)
let _ = try (try raise (E (1, "a")) with Not_found -> 0 | E (n, _) when n > 1 -> 1) with E (n, _) -> n + 10
(*> - : int = 11 *)
let _ = try (try failwith "a" with Failure _ -> failwith "b") with Failure s -> s
(*> - : string = "b" *)
let _ = catch (fun () -> 1 / 0), catch (fun () -> [|1|].(1)), catch (fun () -> "".[0])
(*> - : (int, exn) result * (int, exn) result * (char, exn) result = (Error Division_by_zero, Error (Invalid_argument "index out of bounds"), Error (Invalid_argument "index out of bounds")) *)
let _ = catch (fun () -> succ = succ), catch (fun () -> compare [succ] [pred])
(*> - : (bool, exn) result * (int, exn) result = (Error (Invalid_argument "compare: functional value"), Error (Invalid_argument "compare: functional value")) *)
let _ = try (function 0 -> 0) 1 with Match_failure _ -> -1
(*> - : int = -1 *)
let _ = try assert (1 = 2); 0 with Assert_failure _ -> -1
(*> - : int = -1 *)
let once = lazy (print_endline "run"; raise Not_found : int)
(*> val once : int lazy_t = <lazy> *)
let _ = catch (fun () -> Lazy.force once), catch (fun () -> Lazy.force once)
(*> run *)
(*> - : (int, exn) result * (int, exn) result = (Error Not_found, Error Not_found) *)
let _ = let rec self = lazy (Lazy.force self + 1) in try Lazy.force self with Lazy.Undefined -> 0
(*> - : int = 0 *)
let _ = let seen = ref 0 in (try for i = 1 to 9 do seen := i; if i = 4 then raise Exit done with Exit -> ()); !seen
(*> - : int = 4 *)
let _ = catch (fun () -> List.iter (fun x -> if x = 2 then raise (E (x, "in"))) [1; 2; 3])
(*> - : (unit, exn) result = Error (E (2, "in")) *)
let _ = Printexc.to_string (E (1, "a")), Printexc.to_string Not_found, Printexc.to_string (Failure "x")
(*> - : string * string * string = ("E(1, \"a\")", "Not_found", "Failure(\"x\")") *)
