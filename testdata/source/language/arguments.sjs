function gather(first, ...rest) { return pair(first, rest); }
display(gather(1));                     //> [1, []]
display(gather(...[1, 2], 3, ...[4]));  //> [1, [2, 3, 4]]
display(math_max(...[3, 9, 4]));        //> 9
display(arity(gather));                 //> 1
const head = xs => "shadowed";
display(length(list(1, 2)));            //> 2
head(null);                             //> "shadowed"
