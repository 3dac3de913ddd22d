(*? slow *)
(*? memory 32 *)
let rec loop n last = if n = 0 then last else match n mod 2 with 0 -> loop (n - 1) [n] | _ -> n - 1 |> fun m -> loop m last
let rec chain n = if n = 0 then Some 0 else Option.bind (Some (n - 1)) chain
let () = Printf.printf "%d %d\n" (List.hd (loop 1_500_000 [])) (Option.get (chain 1_000_000))
(*> 2 0 *)
