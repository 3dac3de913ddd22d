const show = s => display_list(stream_to_list(s));
const s = stream(1, 2, 1);
show(stream_reverse(enum_stream(1, 3)));                    //> list(3, 2, 1)
show(stream_append(s, list_to_stream(list(9))));            //> list(1, 2, 1, 9)
show(stream_remove(1, s));                                  //> list(2, 1)
show(stream_remove_all(1, s));                              //> list(2)
show(stream_member(2, s));                                  //> list(2, 1)
show(build_stream(i => i * i, 3));                          //> list(0, 1, 4)
display([stream_length(s), is_stream(s), is_stream(list(1))]); //> [3, true, false]
stream_for_each(display, stream_tail(stream_tail(s)));      //> 1
display(stream_ref(stream_filter(n => n % 7 === 0, integers_from(1)), 2)); //> 21
eval_stream(stream_map(display, integers_from(5)), 2);      //> 5
                                                            //> 6
                                                            //> [5, [6, null]]
