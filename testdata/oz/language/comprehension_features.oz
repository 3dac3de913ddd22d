% Outputs without a feature get the numbers that the others leave.
{Show [1:A 2*A suchthat A in 1..2]} %> [1 2]#[2 4]
{Show [A 1:0 suchthat A in 1..2]} %> [0 0]#[1 2]
