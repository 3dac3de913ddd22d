const xs = list(1, 2, 1);
display_list([member(2, xs), member(3, xs)]);                   //> list(list(2, 1))
display_list(list(remove(1, xs), remove_all(1, xs)));           //> list(list(2, 1), list(2))
display_list(build_list(i => display(i), 2));                   //> 1
                                                                //> 0
                                                                //> list(0, 1)
display(accumulate((x, y) => x - y, 10, xs));                   //> -10
display(for_each(display, list("a")));                          //> "a"
                                                                //> true
display(list_to_string(list(list(1), "b")));                    //> "[[1,null],[\"b\",null]]"
display([equal(xs, list(1, 2, 1)), equal([1], [1])]);           //> [true, false]
display([is_list(xs), is_list(pair(1, 2)), is_pair([1, 2])]);   //> [true, false, true]
set_head(xs, null);
is_null(head(xs));                                              //> true
