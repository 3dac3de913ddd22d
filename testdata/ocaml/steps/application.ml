let k = 2
let add_k n = n + k
let k = 0
let a = 5;;
add_k a (*? from *)

(*= Eval(add_k a, ρ4) *)
(*= where ρ1 = {k → 2} + ρ0 *)
(*= where ρ2 = {add_k → <n → n + k, ρ1>} + ρ1 *)
(*= where ρ3 = {k → 0} + ρ2 *)
(*= where ρ4 = {a → 5} + ρ3 *)
(*= argument Eval(add_k (Eval(a, ρ4)), ρ4) *)
(*= variable Eval(add_k (Val 5), ρ4) *)
(*= function Eval((Eval(add_k, ρ4)) (Val 5), ρ4) *)
(*= variable Eval((Val <n → n + k, ρ1>) (Val 5), ρ4) *)
(*= apply Eval(n + k, ρ5) *)
(*= where ρ5 = {n → 5} + ρ1 *)
(*= operand Eval(n + Eval(k, ρ5), ρ5) *)
(*= variable Eval(n + Val 2, ρ5) *)
(*= operand Eval(Eval(n, ρ5) + Val 2, ρ5) *)
(*= variable Eval(Val 5 + Val 2, ρ5) *)
(*= operator Val 7 *)
