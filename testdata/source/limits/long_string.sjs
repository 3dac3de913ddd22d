// Strings are built at either end and read while they grow.
//? source-only
let forwards = "";
let backwards = "";
for (let i = 0; i < 30000; i = i + 1) {
    forwards = forwards + char_at("aé😀", i % 4);
    backwards = char_at(forwards, i) + backwards;
}
let again = "";
for (let i = 29999; i >= 0; i = i - 1) { again = again + char_at(backwards, i); }
display(again === forwards); //> true
display(again + "a" < forwards + "b"); //> true
char_at(again, 29998) + char_at(again, 29999); //> "😀"
