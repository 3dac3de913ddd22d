function make_wallet(coins) {
    return amount => {
        if (amount > coins) {
            return "too little";
        } else {
            coins = coins - amount;
            return coins;
        }
    };
}
const pay = make_wallet(10);
display(pay(4));
display(pay(7));
const k = 2;
{
    const k = 30;
    display(k);
}
function count(n, acc) { return n === 0 ? acc : count(n - 1, acc + k); }
count(5000, 0);
//> 6
//> "too little"
//> 30
//> 10000
