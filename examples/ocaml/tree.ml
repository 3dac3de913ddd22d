(* Sorting with a binary search tree.
   Try: notional run --echo tree.ml *)
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

let rec insert tree key =
  match tree with
  | Leaf -> Node (Leaf, key, Leaf)
  | Node (left, here, right) when key < here -> Node (insert left key, here, right)
  | Node (left, here, right) -> Node (left, here, insert right key)

let rec keys = function
  | Leaf -> []
  | Node (left, here, right) -> keys left @ (here :: keys right)

let tree = List.fold_left insert Leaf ["pear"; "apple"; "quince"]

let () = print_endline (String.concat " " (keys tree))
(*> apple pear quince *)
