% Families: each combines fragments with `;` (and) and `|` (or). `value` hands one to the lexicon.

include header.mg
include fragments.mg

% ---- The ways to realise each function

class Subject { CanonicalSubject[] | WhSubject[] | RelativeSubject[] | ImperativeSubject[] }

class Object { CanonicalObject[] }

class Recipient { Prepositional[to, 2] }

class Agent { Prepositional[by, 3] }

% ---- Verbs

class intransitive { Subject[]; Active[] }

% `{| ... |}` is optional.
class transitive {
    { Subject[]; Active[]; Object[] }
  | { Subject[]; Passive[]; {| Agent[] |} }
}

class ditransitive { transitive[]; Recipient[] }

class passive-auxiliary
declare ?Num
{
  <syn> {
    node (color = red) [cat = vp, bot = [mode = ind, num = ?Num]] {
      node (color = red, mark = anchor) [cat = v, top = [mode = ind, num = ?Num]]
      node (color = red, mark = foot) [cat = vp, top = [mode = ppart]]
    }
  }
}

% ---- Nouns and modifiers

class name
declare ?Features
{
  <syn> {
    node (color = red) [cat = np, bot = ?Features] {
      node (color = red, mark = anchor) [cat = np, top = ?Features]
    }
  }
}

class noun
declare ?Num
{
  <syn> {
    node (color = red) [cat = np, bot = [num = ?Num, wh = -]] {
      node (color = red, mark = subst) [cat = det, top = [num = ?Num]]
      node (color = red, mark = anchor) [cat = n, top = [num = ?Num]]
    }
  }
}

class determiner { <syn> { node (color = red, mark = anchor) [cat = det] } }

% The same shape in the relation notation: `->` is "parent of" and `>>` is "just before".
class Modifier[Category, Modified]
export ?Word ?Foot
declare ?Root ?Word ?Foot ?Features
{
  <syn> {
    node ?Root (color = red) [cat = ?Modified, bot = ?Features];
    node ?Word (color = red, mark = anchor) [cat = ?Category];
    node ?Foot (color = red, mark = foot) [cat = ?Modified, top = ?Features];
    ?Root -> ?Word;
    ?Root -> ?Foot
  }
}

class adjective
import Modifier[adj, n]
{ <syn> { ?Word >> ?Foot } }

% Nothing orders the adverb and its foot, so this one description has two models.
class adverb
import Modifier[adv, vp]

value intransitive
value transitive
value ditransitive
value passive-auxiliary
value name
value noun
value determiner
value adjective
value adverb
