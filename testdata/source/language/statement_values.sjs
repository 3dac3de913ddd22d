// What a function leaves on the stash is not its value.
function silent() { 1; 2; }
display(silent()); //> undefined
function early(xs) {
    for (let i = 0; true; i = i + 1) {
        7;
        while (true) { const x = xs[i]; if (x > 1) { return 10 * x; } break; }
    }
}
display(1 + early([0, 1, 2])); //> 21
let n = 0;
while (true) {
    n = n + 1;
    if (n === 3) { "last"; { break; } }
}
const after = 1;
{}
debugger;
//> "last"
