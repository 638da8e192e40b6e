"""Cuts what stands between two spaces into words, punctuation and clitics."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

MAX_CHUNK = 200
_MOST_ATOMS_IN_A_FORM = 12


class Language(NamedTuple):
    """Each clitic comes with the full forms to try where the lexicon lacks the clitic itself."""

    clitics: dict[str, tuple[str, ...]]
    contractions: dict[str, tuple[str, ...]]
    abbreviations: tuple[str, ...] = ()  # whose full stop ends no sentence


_SUBJECTS = ("il", "elle", "on", "ils", "elles", "je", "tu", "nous", "vous", "ce")
_OBJECTS = ("moi", "toi", "le", "la", "les", "lui", "leur", "y", "en", "ci", "là")
_ELIDED = ("c", "d", "j", "m", "n", "t", "qu", "jusqu", "lorsqu", "puisqu", "quoiqu", "quelqu")
_FRENCH = Language(
    {
        **{f"{stem}'": (f"{stem}e",) for stem in _ELIDED},
        "l'": ("le", "la"),
        "s'": ("se", "si"),
        **{f"-{pronoun}": (pronoun,) for pronoun in _SUBJECTS + _OBJECTS},
        **{f"-t-{pronoun}": (f"-{pronoun}", pronoun) for pronoun in _SUBJECTS[:3]},
    },
    {"du": ("de", "le"), "des": ("de", "les"), "au": ("à", "le"), "aux": ("à", "les")},
    ("M.", "MM.", "Mme.", "Mlle.", "Dr.", "St.", "cf.", "env."),
)
_ENGLISH = Language(
    {
        "n't": ("not",),
        "'s": ("is", "has"),
        "'re": ("are",),
        "'m": ("am",),
        "'ve": ("have",),
        "'ll": ("will",),
        "'d": ("would", "had"),
    },
    {"cannot": ("can", "not")},
    ("Mr.", "Mrs.", "Ms.", "Dr.", "Prof.", "St.", "Mt.", "approx.", "vs."),
)
LANGUAGES = {
    "en": _ENGLISH,
    "fr": _FRENCH,
    "any": Language(
        _ENGLISH.clitics | _FRENCH.clitics,
        _ENGLISH.contractions | _FRENCH.contractions,
        _ENGLISH.abbreviations + _FRENCH.abbreviations,
    ),
    "none": Language({}, {}),
}
# What is left of can't, won't and shan't once n't is cut off.
NEGATED_STEMS = {"ca": "can", "wo": "will", "sha": "shall"}
# A word keeps its inner hyphens, apostrophes and full stops, and a number its separators.
_WORD_OR_MARK = re.compile(r"\w+(?:(?:[-'.&/@]|(?<=\d)[,:](?=\d))\w+)*|(\W)\1*")


def is_punctuation(text: str) -> bool:
    return all(unicodedata.category(character)[0] == "P" for character in text)


def split_chunk(chunk: str, language: Language, known: Callable[[str], bool]) -> list[str]:
    """The pieces of a chunk, keeping whole the longest stretches that the lexicon has."""
    if len(chunk) > MAX_CHUNK:
        return [chunk]
    if known(chunk):
        return [chunk]
    atoms = _atoms(chunk)
    pieces: list[str] = []
    start = 0
    while start < len(atoms):
        # Put back together what the lexicon has as one form: "p.m.", "'em", "l'".
        for end in range(min(len(atoms), start + _MOST_ATOMS_IN_A_FORM), start, -1):
            piece = "".join(atoms[start:end])
            if known(piece) or piece.lower() in language.clitics:
                pieces.append(piece)
                break
        else:
            pieces += _split_word(piece, language, known)
        start = end
    return pieces


def _atoms(chunk: str) -> list[str]:
    atoms: list[str] = []
    for match in _WORD_OR_MARK.finditer(chunk):
        # Combining marks and joiners are not \w, but belong to the word around them.
        if atoms and (_is_joining(match[0][0]) or (_is_joining(atoms[-1][-1]) and not match[1])):
            atoms[-1] += match[0]
        else:
            atoms.append(match[0])
    return atoms


def _is_joining(character: str) -> bool:
    return unicodedata.category(character) in ("Mn", "Mc", "Me", "Cf")


def _split_word(word: str, language: Language, known: Callable[[str], bool]) -> list[str]:
    if known(word):
        return [word]
    if not re.search(r"\w", word):
        return [word] if not known(word[0]) else list(word)
    if cut := clitic_cut(word, language, known):
        halves = (word[:cut], word[cut:])
        return [
            piece
            for half in halves
            for piece in (
                [half] if half.lower() in language.clitics else _split_word(half, language, known)
            )
        ]
    parts = re.split(r"([.&/])", word)
    return parts if len(parts) > 1 and all(map(known, parts)) else [word]


def clitic_cut(word: str, language: Language, known: Callable[[str], bool]) -> int:
    """Where to cut one clitic off the word; 0 if it has none."""
    for cut in range(1, len(word)) if len(word) <= MAX_CHUNK else ():
        head, tail = word[:cut], word[cut:]
        if head.endswith("'") and (head.lower() in language.clitics or known(head)):
            return cut
        if tail.startswith("-"):
            # "add-on" is no verb with a clitic: a hyphen is cut only before a known pronoun.
            if any(map(known, (tail, *language.clitics.get(tail.lower(), ())))):
                return cut
        elif tail.lower() in language.clitics or (tail.startswith("'") and known(tail)):
            return cut
    return 0
