% Phrases of two words whose head is the last.
lemma	relation	first	last
a lot	det	DET	NOUN
a bit	det	DET	NOUN
a dozen	det	DET	NOUN
no one	det	DET	NOUN
what time	det	DET	NOUN
every time	det	DET	NOUN
a few	det	DET	ADJ
a little	det	DET	ADJ
a hundred	det	DET	NUM
a thousand	det	DET	NUM
a million	det	DET	NUM
good morning	amod	ADJ	NOUN
good evening	amod	ADJ	NOUN
good night	amod	ADJ	NOUN
good luck	amod	ADJ	NOUN
happy birthday	amod	ADJ	NOUN
next door	amod	ADJ	NOUN
how many	advmod	ADV	ADJ
how much	advmod	ADV	ADJ
very little	advmod	ADV	ADJ
right now	advmod	ADV	ADV
no longer	advmod	ADV	ADV
not only	advmod	ADV	ADV
for example	case	ADP	NOUN
in fact	case	ADP	NOUN
at least	case	ADP	ADJ
at last	case	ADP	ADJ
at first	case	ADP	ADJ
even if	advmod	ADV	SCONJ
even though	advmod	ADV	SCONJ
many	advmod	ADV	ADJ
much	advmod	ADV	ADJ
