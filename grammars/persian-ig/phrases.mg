% The noun and adjective phrases of Ghayoomi and Guillaume (2009), section 5. The paper gives the
% trees, whose node names are kept here; the features that keep them apart are ours.
%
%   kind    common, proper or pronoun, as the head noun is
%   level   how much a noun phrase holds already, which fixes the order of the constructions
%   final   the last sound of a phrase: a consonant, the vowel aa, or another vowel
%   after   the last sound that a suffix may follow

type MARK = {anchor}
type ARITY = {closed}
property mark : MARK
property arity : ARITY

type CAT = {n, pron, det, pdet, ez, sp, cn, oi, conj, s, v, adj, p}
type KIND = {common, proper, pronoun}
type LEVEL = {bare, counted, quantified, modified, possessed, determined, object, relative, linked}
type FINAL = {consonant, aa, vowel}
type NUM = {sg, pl}
type COUNT = {cardinal}
type UNIT = {volume, person, piece}
type PREP = {az, ba, be}

feature cat : CAT
feature kind : KIND
feature level : LEVEL
feature final : FINAL
feature num : NUM
feature count : COUNT
feature unit : UNIT
feature prep : PREP
feature after : FINAL

% ---- Three shapes

class Projection
export ?Root ?Anchor
declare ?Root ?Anchor ?Final
{
  <syn> {
    node ?Root (arity = closed) [final = ?Final] { node ?Anchor (mark = anchor) [final = ?Final] }
  }
}

class AnchorFirst
export ?Root ?Anchor ?Phrase
declare ?Root ?Anchor ?Phrase ?Final
{
  <syn> {
    node ?Root (arity = closed) [final = ?Final] {
      node ?Anchor (mark = anchor)
      node ?Phrase [final = ?Final]
    }
  }
}

class AnchorLast
export ?Root ?Anchor ?Phrase
declare ?Root ?Anchor ?Phrase ?Sound ?Final
{
  <syn> {
    node ?Root (arity = closed) [final = ?Final] {
      node ?Phrase [final = ?Sound]
      node ?Anchor (mark = anchor) [after = ?Sound, final = ?Final]
    }
  }
}

% ---- 5.1 and 5.2: nouns (N1) and pronouns (N3)

class Noun
import Projection[]
declare ?Kind ?Num
{
  <syn> {
    node ?Root [cat =+ n, kind = ?Kind, num = ?Num, level = bare];
    node ?Anchor [cat = n, kind = ?Kind, num = ?Num]
  }
}

class Pronoun
import Projection[]
{
  <syn> { node ?Root [cat =+ n, kind = pronoun, level = bare]; node ?Anchor [cat = pron] }
}

% ---- 5.3: the determiner (N4) and the post-determiner (N6)

class Determiner
import AnchorFirst[]
{
  <syn> {
    node ?Root [cat =+ n, kind = common, level = determined];
    node ?Anchor [cat = det];
    node ?Phrase [cat =- n, kind = common, level = @{bare, quantified, modified, possessed}]
  }
}

class NounSuffix
import AnchorLast[]
{
  <syn> {
    node ?Root [cat =+ n, kind = common, level = possessed];
    node ?Phrase [cat =- n, kind = common, level = @{bare, quantified, modified}]
  }
}

class PostDeterminer
import NounSuffix[]
{ <syn> { node ?Anchor [cat = pdet] } }

% ---- 5.4: Ezafeh, from a noun to a noun (N8) or an adjective (N11), or between adjectives (ADJ2)

class EzafehLink
export ?Root ?Linked ?Left ?Right
declare ?Root ?Linked ?Left ?Ez ?Right ?Sound ?Final
{
  <syn> {
    node ?Root (arity = closed) [final = ?Final] {
      node ?Linked (arity = closed) {
        node ?Left [final = ?Sound]
        node ?Ez (mark = anchor) [cat = ez, after = ?Sound]
      }
      node ?Right [final = ?Final]
    }
  }
}

class NounEzafeh
import EzafehLink[]
declare ?Kind
{
  <syn> {
    node ?Root [cat =+ n, kind = ?Kind];
    node ?Linked [cat = n];
    node ?Left [cat =- n, kind = ?Kind]
  }
}

% This is also the first possessive of 5.5.
class EzafehPossessor
import NounEzafeh[]
{
  <syn> {
    node ?Root [level = possessed];
    node ?Left [kind = @{common, proper}, level = @{bare, quantified, modified}];
    node ?Right [cat =- n, level = @{bare, quantified, modified, possessed, determined}]
  }
}

class EzafehAdjective
import NounEzafeh[]
{
  <syn> {
    node ?Root [level = modified];
    node ?Left [level = @{bare, quantified}];
    node ?Right [cat =- adj]
  }
}

class EzafehAdjectives
import EzafehLink[]
{
  <syn> {
    node ?Root [cat =+ adj, level = linked];
    node ?Linked [cat = adj];
    node ?Left [cat =- adj, level = @{bare, linked}];
    node ?Right [cat =- adj, level = @{bare, modified}]
  }
}

class Ezafeh { EzafehPossessor[] | EzafehAdjective[] | EzafehAdjectives[] }

% ---- 5.5: the possessive suffix (N13)

class Possessive
import NounSuffix[]
{ <syn> { node ?Anchor [cat = sp] } }

% ---- 5.6: the count noun (N15). Its negative `count` waits for a cardinal number.

class CountNoun
import AnchorFirst[]
declare ?Unit
{
  <syn> {
    node ?Root [cat =+ n, count =- cardinal, kind = common, num = sg, level = counted];
    node ?Anchor [cat = cn, unit = ?Unit];
    node ?Phrase [cat =- n, kind = common, num = sg, level = bare] { node [cat =~ n, unit = ?Unit] }
  }
}

% ---- 5.7: the object marker (N17) and the conjunction (N19)

class Object
import AnchorLast[]
{
  <syn> {
    node ?Root [cat =+ n, level = object];
    node ?Anchor [cat = oi];
    node ?Phrase [cat =- n, level = @{bare, quantified, modified, possessed, determined}]
  }
}

% The paper's third example stops at the conjunction, so the clause may be left out.
class Conjunction
declare ?Root ?Phrase ?S ?Conj ?Clause
{
  <syn> {
    node ?Root (arity = closed) [cat =+ n, level = relative] {
      node ?Phrase [cat =- n, level = @{bare, quantified, modified, possessed, determined, object}]
      node ?S (arity = closed) [cat = s] { node ?Conj (mark = anchor) [cat = conj] }
    };
    { { node ?Clause [cat =- s]; ?S -> ?Clause; ?Conj >> ?Clause } | node ?S }
  }
}

% The paper has no verbs. This clause of one word is only there to fill S1.
class Clause
import Projection[]
{ <syn> { node ?Root [cat =+ s]; node ?Anchor [cat = v] } }

% ---- 5.8: adjectives before a noun (N21), alone (ADJ6), and with a preposition (ADJ8, ADJ10)

class Prenominal
import AnchorFirst[]
{
  <syn> {
    node ?Root [cat =+ n, kind = common, level = quantified];
    node ?Anchor [cat = adj];
    node ?Phrase [cat =- n, kind = common]
  }
}

class Cardinal
import Prenominal[]
{
  <syn> { node ?Phrase [num = sg, level = bare] | node ?Phrase [count =+ cardinal, level = counted] }
}

class Ranking
import Prenominal[]
{ <syn> { node ?Phrase [level = bare] } }

class Adjective
import Projection[]
{ <syn> { node ?Root [cat =+ adj, level = bare]; node ?Anchor [cat = adj] } }

class PrepositionBefore
import AnchorLast[]
{
  <syn> {
    node ?Root [cat =+ adj, level = modified];
    node ?Phrase [cat =- p, prep = az];
    node ?Anchor [cat = adj]
  }
}

class PrepositionAfter
import AnchorFirst[]
declare ?Prep
{
  <syn> {
    node ?Root [cat =+ adj, level = modified];
    node ?Anchor [cat = adj];
    node ?Phrase [cat =- p, prep = ?Prep]
  } *= [prep = ?Prep]
}

% ---- 5.9: the preposition (P3)

class Preposition
import AnchorFirst[]
declare ?Prep
{
  <syn> {
    node ?Root [cat =+ p, prep = ?Prep];
    node ?Anchor [cat = p, prep = ?Prep];
    node ?Phrase [cat =- n, level = @{bare, quantified, modified, possessed, determined}]
  }
}

value Noun
value Pronoun
value Determiner
value PostDeterminer
value Ezafeh
value Possessive
value CountNoun
value Object
value Conjunction
value Clause
value Cardinal
value Ranking
value Adjective
value PrepositionBefore
value PrepositionAfter
value Preposition
