const n = 1;
display("before"); //> "before"
"n is " + n; //! type: + needs two numbers or two strings, but got the string "n is " and the number 1
