// chapter=3
var x = 1;
