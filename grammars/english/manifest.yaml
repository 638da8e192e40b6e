# A teaching grammar of English in the style of XTAG. Its trees and its lexicon are model-written.
# Start with trees/nouns.yaml and trees/verbs.yaml. docs/guide/grammars.md says what it covers.
#
# Features of verbs and clauses
#   mode     The form of the first verb: ind (finite), imp, base, inf (with "to"), ger, ppart, pass
#            (passive participle), irrealis ("if I were"), or pred (the verbless phrase after "be").
#            A word that closes a clause sets its own: that, whether, for, rel (a relative pronoun),
#            done (final punctuation).
#   agr      Person and number: 1sg, 2, 3sg, pl.
#   aux      What the first verb is: none (a lexical verb), be, have, modal.
#   left     What has adjoined on the left of a VP: none, word, not. Modifiers on the right ask for
#            none, so that "will sleep deeply" has one derivation and not two.
#   subject  overt, pro (unspoken, as in "to sleep") or gap (extracted).
#   wh, inv  The clause starts with a question word; its verb stands before its subject.
#   main     The clause can stand alone. "what John eats" cannot.
#   gap      Something is extracted from this clause or phrase. Islands ask for gap=-.
#   next     What may adjoin after a V: none, adverb, nt.
#   purpose  With -, an infinitive after this verb is its complement and never a purpose.
#
# Features of nouns and their modifiers
#   case     nom, acc.
#   number   sg, pl, mass.
#   sort     person, agent (an animal or an institution), thing, time, measure, act (a gerund),
#            clause, dummy (the "it" of "it is clear that").
#   head     What an NP is made of: noun, name, pronoun, quantifier, modified, coordination or
#            apposed.
#   bare     The NP has no determiner.
#   open     With -, a relative clause has closed the NP to further prepositional phrases.
#   self     The agreement of a reflexive, which must be that of the subject.
#   layer    The outermost modifier of an N: noun, participle, adjective, more, numeral.
#   onset    The first sound, vowel or consonant, for "a" and "an".
#   degree   pos, comp, sup, or none for a word that has no degrees.
#   about    The sort of subject that a predicate needs.
#
# A feature that a node leaves out unifies with anything. So one tree can shut another out with a
# feature that only those two mention, such as `elided`, `negated` or `verbless`.
ltag: 1
name: english
axiom: S
start: mode=ind|imp|done, subject=overt, main=+
tokeniser: {language: en}

# Any number in digits is a numeral. For unknown names too, add {shape: name, like: John}.
guesses:
  - {shape: number, like: twelve}

include:
  - trees/nouns.yaml
  - trees/verbs.yaml
  - trees/verbs-prepositions.yaml
  - trees/verbs-clauses.yaml
  - trees/be.yaml
  - trees/auxiliaries.yaml
  - trees/adjectives.yaml
  - trees/adverbs.yaml
  - trees/prepositions.yaml
  - trees/connectives.yaml
  - words/determiners.yaml
  - words/pronouns.yaml
  - words/auxiliaries.yaml
  - words/connectives.yaml
  - words/names.yaml
  - words/nouns.yaml
  - words/verb-forms.yaml
  - words/verb-frames.yaml
  - words/verb-coanchors.yaml
  - words/adjectives.yaml
  - words/adverbs.yaml
