"""A sentence for each tree of the large verb families, made from its name."""

# A family's verb, then what follows the verb: in the plain tree (""), in the passive, and where
# each argument is extracted.
FAMILIES = {
    "intransitive": ("sleep sleeps sleeping slept", {"": "", "stranded": "in"}),
    "transitive": (
        "cut cuts cutting cut",
        {"": "it", "object": "", "stranded": "it with", "passive": "", "passive-stranded": "with"},
    ),
    "ditransitive": ("give gives giving given", {"": "us tea", "object": "us", "passive": "tea"}),
    "linking": ("feel feels feeling felt", {"": "happy", "predicate": ""}),
    "object-predicate": (
        "keep keeps keeping kept",
        {"": "it warm", "object": "warm", "passive": "warm"},
    ),
    "particle": ("wake wakes waking woken", {"": "up"}),
    "transitive-particle": (
        "pick picks picking picked",
        {"": "it up", "object": "up", "passive": "up"},
    ),
    "transitive-particle-first": ("pick picks picking picked", {"": "up a pen"}),
    "prepositional": (
        "rely relies relying relied",
        {"": "on us", "oblique": "on", "passive": "on"},
    ),
    "to": (
        "say says saying said",
        {
            "": "it to us",
            "object": "to us",
            "oblique": "it to",
            "passive": "to us",
            "passive-oblique": "to",
        },
    ),
    "transitive-prepositional": (
        "blame blames blaming blamed",
        {
            "": "us for it",
            "object": "for it",
            "oblique": "us for",
            "passive": "for it",
            "passive-oblique": "for",
        },
    ),
    "particle-prepositional": ("put puts putting put", {"": "up with it", "oblique": "up with"}),
    "locative": (
        "put puts putting put",
        {"": "it here", "object": "here", "place": "it", "stranded": "it in", "passive": "here"},
    ),
    "sentential": ("think thinks thinking thought", {"": "that it rains"}),
    "mandative": ("insist insists insisting insisted", {"": "that he pay"}),
    "particle-clause": ("find finds finding found", {"": "out who sleeps"}),
    "object-sentential": (
        "tell tells telling told",
        {"": "us that it rains", "object": "that it rains", "passive": "that it rains"},
    ),
    "interrogative": ("wonder wonders wondering wondered", {"": "who sleeps"}),
    "object-interrogative": (
        "ask asks asking asked",
        {"": "us who sleeps", "passive": "who sleeps"},
    ),
    "control": ("try tries trying tried", {"": "to sleep"}),
    "subject-control": ("promise promises promising promised", {"": "us to sleep"}),
    "object-control": (
        "urge urges urging urged",
        {"": "us to sleep", "object": "to sleep", "passive": "to sleep"},
    ),
    "copula": ("be is being been", {"": "happy"}),
}
WHOLE = {
    "": "John {s} {rest}",
    "imperative-": "{base} {rest}",
    "subjectless-": "John wants to {base} {rest}",
    "gerund-": "{ing} {rest} is nice",
    "relative-subject-": "I like the man who {s} {rest}",
    "wh-subject-": "who do you think {s} {rest}",
}
PASSIVE = {
    "passive-": "John is {en} {rest}",
    "passive-subjectless-": "John wants to be {en} {rest}",
    "passive-gerund-": "being {en} {rest} is nice",
    "passive-relative-subject-": "I like the man who is {en} {rest}",
}
EXTRACTED = {
    "wh-{}-": "{wh} does John {base} {rest}",
    "wh-{}-subjectless-": "{wh} does John want to {base} {rest}",
    "wh-{}-infinitive-": "I know {wh} to {base} {rest}",
    "relative-{}-": "I like the thing that John {s} {rest}",
    "relative-{}-subjectless-": "I like the thing that John wants to {base} {rest}",
    "relative-{}-infinitive-": "I have a thing to {base} {rest}",
}
PASSIVE_EXTRACTED = {
    "passive-wh-{}-": "what is it {en} {rest}",
    "passive-relative-{}-": "I like the thing that it is {en} {rest}",
}
QUESTION_WORDS = {"predicate": "how", "place": "where"}


def verb_examples():
    """Tree names to sentences. Not every family has every one of these trees."""
    examples = {}
    for family, (verb, rests) in FAMILIES.items():
        forms = dict(zip(("base", "s", "ing", "en"), verb.split(), strict=True))
        for key, rest in rests.items():
            gap = key.removeprefix("passive").lstrip("-")
            if key.startswith("passive"):
                patterns = PASSIVE_EXTRACTED if gap else PASSIVE
            else:
                patterns = EXTRACTED if gap else WHOLE
            wh = QUESTION_WORDS.get(gap, "what")
            for prefix, pattern in patterns.items():
                examples[prefix.format(gap) + family] = pattern.format(**forms, rest=rest, wh=wh)
    return examples
