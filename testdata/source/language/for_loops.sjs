const kept = [];
const update = "mine";
for (let i = 0; i < 5; i = i + 1) {
    if (i % 2 === 1) { const i = 100; continue; }
    kept[array_length(kept)] = () => i;
}
display(map(k => kept[k](), enum_list(0, 2))); //> [0, [2, [4, null]]]
let j = 0;
for (j = 1; j < 10; j = j * 2) { j = j + 1; }
display(j); //> 10
for (let a = 0; a < 2; a = a + 1) {
    for (let b = 0; b < 3; b = b + 1) {
        if (b === 1) { continue; }
        update + stringify(a) + stringify(b);
    }
}
//> "mine12"
