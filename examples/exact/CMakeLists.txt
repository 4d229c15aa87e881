truedigits_add_examples(rational bernoulli prime ifactor surd)
