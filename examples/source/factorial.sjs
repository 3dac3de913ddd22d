// Trace this, and watch the agenda: it grows for the first function, and not for the second.
function recursive(n) {
    return n === 0 ? 1 : n * recursive(n - 1);
}

function iterative(n, product) {
    return n === 0 ? product : iterative(n - 1, n * product);
}

display(recursive(3));  //> 6
iterative(3, 1);        //> 6
