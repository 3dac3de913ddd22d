// Loops, returns and last calls work at every depth of a long agenda.
//? differs
function identity(x) { return x; }
function last(x) { const y = x; return identity(y); }
function depth(n) {
    let total = 0;
    for (let i = 0; n > 0; i = i + 1) {
        if (last(i) === 0) { continue; }
        if (i === 2) { break; }
        total = depth(n - 1) + last(1);
    }
    return total;
}
depth(3000); //> 3000
