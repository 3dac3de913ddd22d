open Printf
let () = printf "%d|%5d|%-5d|%05d|%+d|% d|%i|%u|%.3d|\n" 1 2 3 (-4) 5 6 7 8 9
(*> 1|    2|3    |-0004|+5| 6|7|8|009| *)
let () = printf "%x|%X|%#x|%o|%08x|%x|\n" 255 255 255 8 255 (-1)
(*> ff|FF|0xff|10|000000ff|7fffffffffffffff| *)
let () = printf "%s|%6s|%-6s|%S|%c|%C|%b|%B|%%|%!\n" "a" "b" "c" "d\n" 'e' '\t' true false
(*> a|     b|c     |"d\n"|e|'\t'|true|false|%| *)
let () = printf "%f|%.0f|%8.2f|%-8.2f|%08.2f|%e|%.2E|%g|%g|%g|%F|%F|%5f|\n" 1.5 2.5 3.14159 1. (-1.) 1234.5 0.00012 100000. 1e6 0.00001 3. 0.1 infinity
(*> 1.500000|2|    3.14|1.00    |-0001.00|1.234500e+03|1.20E-04|100000|1e+06|1e-05|3.|0.1|  inf| *)
let () = printf "%*d|%-*d|%.*f|\n" 4 1 3 2 1 2.25
(*>    1|2  |2.2| *)
let () = printf "a%ab%t\n" (fun out n -> fprintf out "<%d>" n) 1 (fun out -> output_string out "c")
(*> a<1>bc *)
let () = print_endline (sprintf "a%ab%s" (fun () n -> string_of_int n) 1 "c")
(*> a1bc *)
let later = printf "not before %d and %d\n" 1
let () = print_string "first: "; later 2; later 3
(*> first: not before 1 and 2 *)
(*> not before 1 and 3 *)
let () = ksprintf print_endline "%d-%s" 1 "k"
(*> 1-k *)
let () = Printf.printf "%h %H %.1h %h\n" 1. 255.5 (-0.1) 1e100
(*> 0x1p+0 0X1.FFP+7 -0x1.ap-4 0x1.249ad2594c37dp+332 *)
