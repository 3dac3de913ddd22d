let total = 0;
let n = 0;
while (true) {
    n = n + 1;
    if (n % 2 === 0) { continue; }
    if (n > 9) { break; }
    total = total + n;
}
display(total);
const getters = [];
for (let i = 0; i < 3; i = i + 1) {
    getters[i] = () => i;
}
display(getters[0]() + getters[2]());
function find(a, x) {
    for (let i = 0; i < array_length(a); i = i + 1) {
        if (a[i] === x) { return i; }
    }
    return -1;
}
find([5, 6, 7], 7) * 10 + find([], 1);
//> 25
//> 2
//> 19
