const slots = [];
slots[3] = "d";
display(slots);
display(array_length(slots));
display(slots[1]);
function transpose(m) {
    const t = [];
    for (let c = 0; c < array_length(m[0]); c = c + 1) {
        t[c] = [];
        for (let r = 0; r < array_length(m); r = r + 1) {
            t[c][r] = m[r][c];
        }
    }
    return t;
}
const alias = slots;
alias[0] = true;
display(slots[0]);
transpose([[1, 2, 3], [4, 5, 6]]);
//> [undefined, undefined, undefined, "d"]
//> 4
//> undefined
//> true
//> [[1, 4], [2, 5], [3, 6]]
