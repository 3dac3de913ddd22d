(*? status 1 *)
let price item = List.assoc item [("tea", 2)] (*! uncaught-exception: Not_found; it was raised by `List.assoc` *)
let () = print_endline "before"
(*> before *)
let total = price "tea" + price "cake"
let () = print_endline "after"
