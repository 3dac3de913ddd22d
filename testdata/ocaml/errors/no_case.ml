(*? status 1 *)
let first = function x :: _ -> x | [] -> 0
let only = function [x] -> x (*! uncaught-exception: no pattern here fits the value [1; 2] *)
let _ = try only [first [1]; 2] with Not_found -> 0
