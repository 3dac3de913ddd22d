(* unit -> bool
   True or false, each as likely as the other. *)
let bool () = Random.int 2 = 0
