//? memory 24
//? source-only
function count(n) {
    if (n === 0) { return "done"; }
    const next = n - 1;
    while (true) { return n < 0 || count(next); }
}
display(count(300000)); //> "done"
stream_ref(integers_from(0), 300000); //> 300000
