let half n = n / 2.0
