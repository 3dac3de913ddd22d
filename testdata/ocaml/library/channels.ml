(*? input 20 *)
(*? input words *)
let () = let n = read_int () in Printf.printf "%d %s\n" (n + 1) (read_line ())
(*> 21 words *)
let () = try ignore (read_line ()) with End_of_file -> print_endline "ended"
(*> ended *)
let () = let out = open_out "notes.txt" in Printf.fprintf out "one\ntwo"; close_out out
let () = let file = open_in "notes.txt" in let c = input_char file in let a = input_line file in Printf.printf "%c %s %s\n" c a (input_line file)
(*> o ne two *)
let () = try ignore (open_in "missing.txt") with Sys_error _ -> print_endline "no such file"
(*> no such file *)
let () = Random.init 3; let a = Random.int 1000 in Random.init 3; Printf.printf "%b\n" (a = Random.int 1000)
(*> true *)
(*? status 7 *)
let () = try exit 7 with _ -> ()
let () = print_endline "not reached"
