display([0x1f, 0b101, 0o17, .5, 5., 1e-7, 123456789012345680000, -0, 0 / 0, -1 / 0]);
//> [31, 5, 15, 0.5, 5, 1e-7, 123456789012345680000, 0, NaN, -Infinity]
display('\x41\u00e9\u{1F600}\'\t');     //> "Aé😀'\t"
display(`a
b`);                                    //> "a\nb"
display(char_at("😀", 0));              //> "\ud83d"
display(char_at("😀", 0) + char_at("😀", 1) === "😀"); //> true
display("😀" < "\uffff");               //> true
display(-6 % 3 === 0 && 5.5 % 2);       //> 1.5
NaN === NaN;                            //> false
