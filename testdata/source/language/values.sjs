display(0.1 + 0.2);
display(7 / 2);
display(-7 % 3);
display(1e21);
display(1 / 0);
display("a" + "b");
display("say \"hi\"");
display(null);
display(undefined);
display(1 < 2 && !(2 < 1) || false);
display(5, "label:");
stringify([1, "two", [3]]);
//> 0.30000000000000004
//> 3.5
//> -1
//> 1e+21
//> Infinity
//> "ab"
//> "say \"hi\""
//> null
//> undefined
//> true
//> label: 5
//> "[1, \"two\", [3]]"
