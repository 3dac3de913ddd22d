raw_display("plain", "text:");                               //> text: plain
display(stringify([1, [2, 3], 4], 4, 8));                    //> "[   1,\n    [2, 3],\n    4]"
display([parse_int(" -ff!", 16), parse_int("2", 2)]);        //> [-255, NaN]
display([char_at("abc", 1), char_at("abc", 3)]);             //> ["b", undefined]
display([is_number(NaN), is_string(1), is_boolean(false)]);  //> [true, false, true]
display([is_function(head), is_undefined(undefined)]);       //> [true, true]
display([arity(display), arity(map), array_length([1])]);    //> [1, 2, 1]
display(is_array(pair(1, 2)) && get_time() < Infinity);      //> true
draw_data(1, 2);                                             //> 1
