% The trees that differ from their families.
tree	relation
compound	compound
coordinate-first	cc
noun-conjunct	conj
question-after-noun	acl
question-after-verb	advcl
rate-of-amount	nmod:unmarked
relative-modifier	acl:relcl
relative-modifier-commas	acl:relcl
than-noun	nmod
times	obl:unmarked
