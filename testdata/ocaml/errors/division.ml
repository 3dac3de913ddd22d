(*? status 1 *)
let mean list =
  List.fold_left ( + ) 0 list / List.length list (*! uncaught-exception: Division_by_zero; it was raised by `/` *)
let _ = List.map mean [[1]; []]
