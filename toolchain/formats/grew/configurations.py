"""Grew's configurations: how labels are written, and which features belong in FEATS."""

from __future__ import annotations

from typing import NamedTuple

from toolchain.rewriting.labels import Notation

# The feature names that the treebanks of UD 2.17 use, and SUD's `Shared`.
_UD_FEATURES = """
Abbr Accomp AdjType AdpType AdvType Advlz Agglutination Also Analyt Animacy Animacy[gram]
Animacy[obj] Aspect Assoc BadStyle Case Caus Cfm Clas Class CleftType Clitic Clusivity
Clusivity[obj] Clusivity[p] Clusivity[psor] Clusivity[subj] Compound Comt Conces ConjType
Connegative Contrast Contv ConvType Corf Decl Definite Definitizer Degree Deixis DeixisRef
Deixis[psor] Delib Deo Derivation Determ Detrans Dev Dialect Dist Dyn Echo Emph Emphatic Encl
Epenthesis Ergative Evident Excl ExtPos Fact False Foc Focus FocusType Foreign Form Fragment Gender
Gender[abs] Gender[cs] Gender[dat] Gender[erg] Gender[io] Gender[lo] Gender[obj] Gender[po]
Gender[psor] Gender[refl] Gender[ro] Gender[subj] HebBinyan HebExistential Hnfc Htp Hum Human Hyph
Imprs Incorp InfForm InfStruct InflClass InflClass[nominal] Int Intens Intense Intension Irr LangId
Language Link LongForm Modal Modality Mood Movement Mutation NCount NameType NegationType Neutral
Nmzr Nominal Nomzr NonFoc NounBase NounClass NounType NumForm NumType NumValue Number Number[abs]
Number[cs] Number[dat] Number[erg] Number[grnd] Number[io] Number[lo] Number[obj] Number[p]
Number[po] Number[psed] Number[psor] Number[refl] Number[ro] Number[subj] Obl Orth PartForm PartType
PartTypeQpm Pcl Person Person[abs] Person[cs] Person[dat] Person[erg] Person[grnd] Person[io]
Person[lo] Person[obj] Person[po] Person[psor] Person[refl] Person[ro] Person[subj] Polarity Polite
Polite[abs] Polite[dat] Polite[erg] Position Poss Possessed Pred Prefix PrepCase PrepForm Priv
PronClass PronType Proper Prp PunctSide PunctType Purp RcpType Reach Recip Red Redup Reflex
Reflex[obj] Reflex[subj] Rel RelType Reln Report Shared Speech Strength Style SubForm SubGender
Subcat Subord Subordinative Tense Top Trans Tv Typo Uninflect Valency Variant Ventive VerbClass
VerbForm VerbStem VerbType Voice
"""
_PT_FEATURES = """
AdvType Aspect Case Conjug ExtPos Foreign Gender Mood NameType Nisba Nominal NumType Number PartType
Person Polarity Poss Prefix PronClass PronType Reflex StatPrep SubForm Tense Typo VerbClass VerbForm
VerbType Voice
"""


class Configuration(NamedTuple):
    """Features other than `feats` go to MISC, unless there are no `feats`."""

    name: str
    notation: Notation
    feats: frozenset[str] = frozenset()

    @property
    def has_enhanced(self) -> bool:
        return _ENHANCED[0] in self.notation.prefixes


_ENHANCED = (("E", "enhanced", "yes"),)
_KINDS = (("D", "kind", "deep"), ("S", "kind", "surf"))
_SUBTYPE, _DEEP, _TYPE = ("2", ":"), ("deep", "@"), ("type", "/")
_UD = frozenset(_UD_FEATURES.split())

CONFIGURATIONS = {
    each.name: each
    for each in (
        Configuration("ud", Notation((_SUBTYPE, _TYPE), _ENHANCED), _UD),
        Configuration("sud", Notation((_SUBTYPE, ("subsem", "$"), _DEEP, _TYPE), _ENHANCED), _UD),
        Configuration("iwpt", Notation((_SUBTYPE, ("3", ":"), ("4", ":"), _DEEP), _ENHANCED), _UD),
        Configuration("sequoia", Notation((_SUBTYPE,), _KINDS)),
        Configuration("pt", Notation((_SUBTYPE,)), frozenset(_PT_FEATURES.split())),
        Configuration("basic", Notation()),
        Configuration("orfeo", Notation()),
    )
}
