try 1 + (try raise Exit with Not_found -> 2) with Exit -> 3

(*= Eval(try 1 + (try raise Exit with Not_found -> 2) with Exit -> 3, ρ0) *)
(*= body Eval(try Eval(1 + (try raise Exit with Not_found -> 2), ρ0) with Exit -> 3, ρ0) *)
(*= operand Eval(try Eval(1 + Eval(try raise Exit with Not_found -> 2, ρ0), ρ0) with Exit -> 3, ρ0) *)
(*= body Eval(try Eval(1 + Eval(try Eval(raise Exit, ρ0) with Not_found -> 2, ρ0), ρ0) with Exit -> 3, ρ0) *)
(*= argument Eval(try Eval(1 + Eval(try Eval(raise (Eval(Exit, ρ0)), ρ0) with Not_found -> 2, ρ0), ρ0) with Exit -> 3, ρ0) *)
(*= constant Eval(try Eval(1 + Eval(try Eval(raise (Val Exit), ρ0) with Not_found -> 2, ρ0), ρ0) with Exit -> 3, ρ0) *)
(*= function Eval(try Eval(1 + Eval(try Eval((Eval(raise, ρ0)) (Val Exit), ρ0) with Not_found -> 2, ρ0), ρ0) with Exit -> 3, ρ0) *)
(*= variable Eval(try Eval(1 + Eval(try Eval((Val <raise>) (Val Exit), ρ0) with Not_found -> 2, ρ0), ρ0) with Exit -> 3, ρ0) *)
(*= builtin Eval(try Eval(1 + Eval(try Raise Exit with Not_found -> 2, ρ0), ρ0) with Exit -> 3, ρ0) *)
(*= raise Eval(try Raise Exit with Exit -> 3, ρ0) *)
(*= handle Eval(3, ρ0) *)
(*= constant Val 3 *)
