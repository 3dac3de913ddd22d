// Each wallet keeps its own coins, in the frame of the call that made it.
function make_wallet(coins) {
    return amount => {
        if (amount > coins) {
            return "too little";
        }
        coins = coins - amount;
        return coins;
    };
}

const pay = make_wallet(10);
const payments = list(4, 7);
display(pay(head(payments)));
pay(head(tail(payments)));
